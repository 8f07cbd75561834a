import { type ChildProcess, spawn } from 'node:child_process';

export interface Started {
  child: ChildProcess;
  /** What matched `ready` in its output. */
  match: RegExpExecArray;
  /** The end of what it has printed. */
  output(): string;
  ended: Promise<void>;
  /** Resolves once it has ended. The default signal ends a frozen process too. */
  stop(signal?: NodeJS.Signals): Promise<void>;
}

export interface StartOptions {
  /** What it prints when it can be used. */
  ready: RegExp;
  env?: Record<string, string | undefined>;
  cwd?: string;
  uid?: number;
  gid?: number;
}

const START_WITHIN_MS = 30_000;
const KEPT_OUTPUT = 64 * 1024;
const running = new Set<ChildProcess>();

process.once('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/** Starts a program that ends with this process at the latest. */
export function startProcess(
  command: string,
  args: readonly string[],
  { ready, env, ...rest }: StartOptions,
): Promise<Started> {
  const child = spawn(command, args, { ...rest, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = new Promise<void>((resolve) => child.once('close', () => resolve()));
  running.add(child);
  ended.then(() => running.delete(child));
  const stop = (signal: NodeJS.Signals = 'SIGKILL') => {
    child.kill(signal);
    return ended;
  };

  return new Promise((resolve, reject) => {
    let output = '';
    const timer = setTimeout(stop, START_WITHIN_MS);
    const hear = (text: string) => {
      output = (output + text).slice(-KEPT_OUTPUT);
      const match = ready.exec(output);
      if (!match) return;
      clearTimeout(timer);
      resolve({ child, match, output: () => output, ended, stop });
    };
    child.stdout.setEncoding('utf8').on('data', hear);
    child.stderr.setEncoding('utf8').on('data', hear);
    child.once('error', (error) => hear(error.message));
    ended.then(() => {
      clearTimeout(timer);
      reject(new Error(`${command} ended before it was ready:\n${output}`));
    });
  });
}
