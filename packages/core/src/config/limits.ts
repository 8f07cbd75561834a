import type { Limits } from './options.js';
import * as is from './readers.js';

export const readLimits = is.shape<Limits>({
  bodyBytes: is.withDefault(1024 * 1024, is.count),
  mandateBytes: is.withDefault(256 * 1024, is.count),
  links: is.withDefault(8, is.count),
  disclosures: is.withDefault(2000, is.count),
  jsonDepth: is.withDefault(64, is.count),
});

export const DEFAULT_LIMITS = readLimits({});
