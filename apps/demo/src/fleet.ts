import { fileURLToPath } from 'node:url';
import { startProcess } from 'harness';
import { atExit } from './exit.js';

export type Framework = 'Express' | 'Koa' | 'Hono';
export type Variables = Record<string, string>;

export interface MerchantProcess {
  url: string;
  /** Ends it with SIGKILL, so that it can save nothing. */
  kill(): Promise<void>;
  /** Starts a new process at the same URL. */
  startAgain(): Promise<void>;
}

export function launch(framework: Framework, variables: Variables): Promise<MerchantProcess> {
  return launchProgram(import.meta.resolve(`merchant-${framework.toLowerCase()}/main`), variables);
}

export async function launchProgram(program: string | URL, variables: Variables): Promise<MerchantProcess> {
  const main = fileURLToPath(program);
  const startOn = (port: string) =>
    startProcess(process.execPath, [main], { ready: /merchant at (\S+)\n/, env: { ...variables, PORT: port } });

  let running = await startOn('0');
  const url = running.match[1] as string;
  const kill = () => running.stop();
  atExit(kill);
  return {
    url,
    kill,
    async startAgain() {
      running = await startOn(new URL(url).port);
    },
  };
}
