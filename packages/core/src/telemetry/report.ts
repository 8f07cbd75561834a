import type { Report } from '../model/report.js';
import { redactText } from './redact.js';

const QUIET_MS = 10_000;

/** Tells the operator of faults on this side. The hook gets a copy without mandate text, and may itself fail. */
export function reporter(onError: (error: Error) => unknown = logSparingly()): Report {
  return (problem) => {
    (async () => onError(redactedCopy(problem)))().catch(() => {});
  };
}

function redactedCopy(problem: unknown): Error {
  const { message, stack, cause } = Object(problem) as Partial<Error>;
  const { message: causeMessage, stack: causeStack } = Object(cause) as Partial<Error>;
  const because = cause === undefined ? '' : ` Cause: ${causeMessage ?? cause}`;
  const copy = new Error(redactText(`${message ?? problem}${because}`));
  const frames = String(causeStack ?? stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line));
  copy.stack = [`Error: ${copy.message}`, ...frames.map(redactText)].join('\n');
  return copy;
}

/** An outage fails every request in the same way, and one line says as much as thousands. */
function logSparingly(): (error: Error) => void {
  let last = { message: '', at: 0 };
  return (error) => {
    if (error.message === last.message && performance.now() - last.at < QUIET_MS) return;
    last = { message: error.message, at: performance.now() };
    // A cause may quote the request, which must not be able to start a line of its own.
    console.error(`ztrv: ${error.message.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}`);
  };
}
