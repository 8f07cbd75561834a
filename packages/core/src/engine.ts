import { defaultStore, type Host } from './config/choose-store.js';
import { processEnvironment } from './config/environment.js';
import type { Options } from './config/options.js';
import { readSettings, type Settings } from './config/settings.js';
import type { Decision } from './decision.js';
import type { Recorder } from './ledger/answers.js';
import { Ledger } from './ledger/ledger.js';
import type { Visit } from './ledger/visit.js';
import { pipeline } from './pipeline.js';
import { load } from './platform/load.js';
import { refuse } from './refusing.js';
import type { Store } from './store/store.js';
import type { Submission } from './submission.js';
import { Trace } from './trace.js';

interface Decided {
  decision: Decision;
  recorder?: Recorder | undefined;
}

/** A configured pipeline with its store: what the verifier and the adapters are two faces of. */
export interface Engine {
  settings: Settings;
  store: Store;
  /** Never rejects. */
  decide(find: () => Submission | Promise<Submission>, visit: Visit): Promise<Decided>;
  close(): Promise<void>;
}

/** A store is closed with the last of its verifiers. */
const usersOf = new WeakMap<Store, Set<Ledger>>();

export function createEngine(options: Options<never>, host?: Host): Engine {
  const environment = { ...processEnvironment(), ...host?.environment };
  const settings = readSettings(options, environment);
  const store = settings.store ?? defaultStore(options, environment, host);
  const ledger = new Ledger(store, settings);
  const users = (usersOf.get(store) ?? new Set()).add(ledger);
  usersOf.set(store, users);
  store.attach?.({ now: settings.now, report: settings.report });
  load.mayUseThreads &&= settings.threadPool;
  if (settings.reportOnly) {
    console.warn('ztrv: "dangerouslyReportOnly" is on. Refused and replayed requests reach the handler.');
  }

  return {
    settings,
    store,
    async decide(find, visit) {
      const run = { settings, ledger, visit, trace: new Trace(settings) };
      let result: Decided;
      load.decisions++;
      try {
        result = await pipeline(find, run);
      } catch (error) {
        result = { decision: await refuse(error, run) };
      }
      load.decisions--;
      run.trace.finish(result.decision);
      return result;
    },
    async close() {
      ledger.close();
      if (users.delete(ledger) && users.size === 0) await store.close?.();
    },
  };
}
