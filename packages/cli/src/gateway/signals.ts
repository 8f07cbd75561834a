import type { IncomingHttpHeaders } from 'node:http';
import type { Accepted } from '@ztrv/core';
import type { Metrics } from './metrics.js';

/** A backend calls `track()`, `release()` and `pending()` through the headers of its answer. */
export async function obeySignals(
  headers: IncomingHttpHeaders,
  result: Accepted,
  metrics: Metrics,
  report: (problem: unknown) => void,
): Promise<void> {
  const release = String(headers['ztrv-release'] ?? 'false').toLowerCase();
  const pending = String(headers['ztrv-pending'] ?? 'false');
  const reference = headers['ztrv-reference'];

  // The backend has already charged, so its answer is relayed even if the reference cannot be saved.
  if (reference !== undefined) {
    await result
      .track(reference as string)
      .catch((cause) => report(new Error('ZTRV-Reference may not have been saved.', { cause })));
  }
  if (pending.toLowerCase() !== 'false') {
    if (release !== 'false') report('The backend sent both ZTRV-Pending and ZTRV-Release. Nothing was released.');
    await result.pending(['', 'true'].includes(pending.toLowerCase()) ? undefined : pending);
  } else if (release === 'true' || release === 'reuse') {
    metrics.countRelease(release === 'reuse');
    await result.release({ reuse: release === 'reuse' });
  } else if (release !== 'false') {
    report('The backend sent a ZTRV-Release that is neither "true" nor "reuse". Nothing was released.');
  }
}
