import type { FreshnessSettings } from '../checks/freshness.js';
import type { Report } from '../model/report.js';

/** Stored answers. Durations are in seconds. */
export interface Idempotency {
  /** How long an answer is kept. Default: 86400. */
  retention: number;
  /** A larger answer leaves only a marker that it completed. Default: 256 KiB. */
  maxAnswerBytes: number;
  /** After this long without an answer, retries are told that the outcome is unknown. Default: 60. */
  runningFor: number;
}

export const DEFAULT_IDEMPOTENCY: Idempotency = { retention: 86_400, maxAnswerBytes: 256 * 1024, runningFor: 60 };

/** Durations are in seconds. */
export interface LedgerSettings extends FreshnessSettings {
  namespace: string;
  purchaseRetention: number;
  unresolvedRetention: number;
  idempotency: Idempotency | undefined;
  receipts: { reference: 'sd_hash' | 'jwt' } | undefined;
  reportOnly: boolean;
  /** The host may stop the process as soon as it has answered. */
  mayFreeze: boolean;
  report: Report;
}

export const inMs = (seconds: number) => Math.ceil(seconds * 1000);
