/** What the verifiers of this process are doing, for a platform that can share the work out. */
export const load = {
  /** Begun and not finished. */
  decisions: 0,
  mayUseThreads: true,
};
