import { CALLS, type CallName } from '../../app/api';
import { settle, TrackweaveError, type Outcome } from '../../app/basics/errors';
import type { CallContext } from '../../app/basics/progress';
import { validate } from '../../app/basics/validation';
import { PHASE_1_2, PHASE_3 } from '../../app/presets/presets';
import { explainStorageError } from '../../db/database';
import { Store } from '../../db/store';
import { checkScenario } from '../numerics/checkScenario';
import { startEngine, type Engine } from './engine';
import { handlersOf } from './handlers';

/** The one implementation of `app/api.ts`. Hosts pass it calls unread; it trusts none of them. */
export interface Workbench {
  call(name: unknown, input: unknown, context?: CallContext): Promise<Outcome<unknown>>;
  close(): Promise<void>;
}

export interface WorkbenchOptions {
  dataDir: string;
  distDir: string;
}

export function openWorkbench({ dataDir, distDir }: WorkbenchOptions): Workbench {
  const store = new Store(dataDir);
  store.preferences.once('hasPresets', () => {
    for (const { scenario } of [PHASE_3, PHASE_1_2]) store.scenarios.create(scenario);
  });
  const { temporaryBecause } = store.status();
  if (temporaryBecause) console.error(`${temporaryBecause} Changes last only until you quit.`);
  const engine = startEngine({ distDir, results: store.results, isInteractive: true });
  const handlers = handlersOf(store);
  return {
    call: (name, input, context = {}) =>
      settle(async () => {
        if (typeof name !== 'string' || !Object.hasOwn(CALLS, name)) {
          throw new TrackweaveError('not-found', 'There is no such call.');
        }
        const handle = handlers[name as CallName] as (input: unknown, engine: Engine) => unknown;
        try {
          const request: object = validate(CALLS[name as CallName].input, input);
          // Only a design's check takes a scenario that may not hold together.
          if ('scenario' in request && name !== 'design.check') checkScenario(request.scenario);
          return await handle(request, engine.during(context));
        } catch (error) {
          throw explainStorageError(error);
        }
      }),
    async close() {
      store.close();
      await engine.close();
    },
  };
}
