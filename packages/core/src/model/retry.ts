/** A request that has an idempotency key. */
export interface Retry {
  key: string;
  operation: string;
  taskId: string | undefined;
  /** Digests of the body, in each form that this node has it in. */
  body: { bytes?: string | undefined; json?: string | undefined };
}
