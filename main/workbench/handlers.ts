import {
  sessionSchema,
  type CallContext,
  type CallInput,
  type CallName,
  type CallOutput,
} from '../../app/api';
import { LIMITS } from '../../app/scenario/limits';
import type { Store } from '../../db/store';
import { readScenarioFile } from '../formats/scenarioFile';
import { checkScenario } from '../numerics/constellation/checkScenario';
import { groundTracks } from '../numerics/constellation/groundTrack';
import { compare } from './compare';
import { mapOf } from './coverageService';
import { checkDesign } from './design';
import type { Engine } from './engine';
import { exportComparison, exportScenario, exportTable } from './exports';

export type Handlers = {
  [Name in CallName]: (
    input: CallInput<Name>,
    context: CallContext,
  ) => CallOutput<Name> | Promise<CallOutput<Name>>;
};

export function handlersOf(engine: Engine, { scenarios, preferences }: Store): Handlers {
  return {
    'session.get': () => sessionSchema.parse(preferences.get('session') ?? {}),
    'session.set': ({ session }) => preferences.set('session', session),

    'library.list': ({ search, trashed }) => scenarios.list(search, trashed),
    'library.get': ({ id }) => scenarios.get(id),
    'library.create': ({ scenario }) => scenarios.create(checkScenario(scenario)),
    'library.save': (stored) =>
      scenarios.save({ ...stored, scenario: checkScenario(stored.scenario) }),
    'library.rename': ({ id, name }) => {
      const stored = scenarios.get(id);
      return scenarios.save({ ...stored, scenario: { ...stored.scenario, name } });
    },
    'library.duplicate': ({ id }) => {
      const { scenario } = scenarios.get(id);
      return scenarios.create({
        ...scenario,
        name: `${scenario.name.slice(0, LIMITS.nameLength - 5)} copy`,
      });
    },
    'library.setTrashed': ({ id, trashed }) => scenarios.setTrashed(id, trashed),
    'library.erase': ({ id }) => scenarios.erase(id),
    'library.openFile': (file) => scenarios.create(readScenarioFile(file)),

    'design.check': ({ scenario }) => checkDesign(scenario),
    'design.tracks': ({ scenario, timeS }) =>
      groundTracks(checkScenario(scenario).shells, scenario.coverage.mode === 'long-run', timeS),

    'coverage.map': async ({ scenario, metric, isPreview }, context) =>
      isPreview
        ? engine.coverage.preview(checkScenario(scenario), metric, context)
        : mapOf(await engine.coverage.get(checkScenario(scenario), context), metric),
    'coverage.snapshot': ({ scenario, timeS }, context) =>
      engine.pool.run('snapshot', { flight: checkScenario(scenario), timeS }, context),
    'coverage.history': ({ scenario, ...request }, context) =>
      engine.pool.run('foldHistory', { flight: checkScenario(scenario), ...request }, context),
    'compare.run': (request, context) => compare(engine, request, context),

    'export.scenario': (request, context) => exportScenario(engine, request, context),
    'export.comparison': (request, context) => exportComparison(engine, request, context),
    'export.table': exportTable,
  };
}
