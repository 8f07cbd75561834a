/** Bounds on the work that one request can cause. */
export interface Limits {
  /** Default: 1 MiB, before and after decompression. */
  bodyBytes: number;
  /** Default: 256 KiB. */
  mandateBytes: number;
  /** Default: 8. */
  links: number;
  /** Default: 2000. */
  disclosures: number;
  /** Default: 64. */
  jsonDepth: number;
}

export const DEFAULT_LIMITS: Limits = {
  bodyBytes: 1024 * 1024,
  mandateBytes: 256 * 1024,
  links: 8,
  disclosures: 2000,
  jsonDepth: 64,
};
