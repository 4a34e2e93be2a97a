import { analysisSettingsOf } from '../../app/analyses/registry';
import type { CallInput, CallName, CallOutput } from '../../app/api';
import { badInput, fromSource } from '../../app/basics/errors';
import { suffixed } from '../../app/basics/format';
import type { CallContext } from '../../app/basics/progress';
import { refuseIfTooLarge } from '../../app/files/fileSize';
import { sessionSchema } from '../../app/session';
import { Store } from '../../db/store';
import { checkScenario } from '../numerics/checkScenario';
import { mapOf } from '../numerics/coverage/map';
import { countryNames } from '../numerics/geography/countries';
import { fittedToServiceArea, outlyingOf } from '../numerics/geography/serviceArea';
import { groundTracks, slotMarksOf, trackOf } from '../numerics/shells/groundTrack';
import { resolvedPatterns } from '../numerics/shells/patterns';
import { analyse } from './analyses';
import { compare, judgedAlike } from './compare';
import { compareNetworks } from './compareNetworks';
import { compareOperations } from './compareOperations';
import { checkDesign } from './design';
import type { Engine } from './engine';
import {
  exportAnalyses,
  exportComparison,
  exportFamilies,
  exportPaper,
  exportScenario,
  exportTable,
} from './exports';
import { judgeRequirements } from './merits';
import { frameOf } from './network';
import { paperStudy } from './paperStudy';
import { leadingMap, previewMap } from './revisit';
import { judgeSearch, searchRound } from './searches/chains';
import { familyRound, judgeFamilies } from './searches/families';
import { walkerRival } from './searches/rival';
import { StoredSearches } from './searches/storedSearches';
import { advanceSweep, checkAxes } from './sweeps';

export type Handlers = {
  [Name in CallName]: (
    input: CallInput<Name>,
    context: CallContext,
  ) => CallOutput<Name> | Promise<CallOutput<Name>>;
};

export function handlersOf(engine: Engine, store: Store): Handlers {
  const { scenarios, history, sweeps, preferences } = store;
  const searches = new StoredSearches(engine, store);
  return {
    'session.get': () => sessionSchema.parse(preferences.get('session') ?? {}),
    'session.set': ({ session }) => preferences.set('session', session),

    'library.list': ({ search, trashed }) => scenarios.list(search, trashed),
    'library.get': ({ id }) => scenarios.get(id),
    'library.create': ({ scenario, isNameFree }) =>
      scenarios[isNameFree ? 'createApart' : 'create'](checkScenario(scenario)),
    'library.save': (stored) =>
      scenarios.save({ ...stored, scenario: checkScenario(stored.scenario) }),
    'library.rename': ({ id, name }) => {
      const stored = scenarios.get(id);
      return scenarios.save({ ...stored, scenario: { ...stored.scenario, name } });
    },
    'library.duplicate': ({ id }) => {
      const { scenario } = scenarios.get(id);
      return scenarios.createApart({
        ...scenario,
        name: suffixed(scenario.name.replace(/ copy( \(\d+\))?$/, ''), ' copy'),
      });
    },
    'library.setTrashed': ({ id, trashed }) => scenarios.setTrashed(id, trashed),
    'library.erase': ({ id }) => scenarios.erase(id),
    'library.findOrCreate': ({ scenario }) => scenarios.findOrCreate(checkScenario(scenario)),
    'library.history': ({ id }) => history.list(id, scenarios.get(id).scenario),
    'library.restore': ({ id, revision }) => {
      const scenario = history.get(id, revision);
      history.keep(id, 0);
      return scenarios.save({ ...scenarios.get(id), scenario });
    },
    'library.status': () => store.status(),
    'library.settleDamage': ({ restores }) => store.settleDamage(restores),
    'library.export': () => {
      const bytes = store.exportAll();
      // A file that could not be imported again would be a false comfort.
      fromSource('The library (copy its data folder instead)', () =>
        refuseIfTooLarge(bytes.length),
      );
      return { name: 'My library.trackweave-library', bytes: new Uint8Array(bytes) };
    },
    'library.import': ({ name, bytes }) => fromSource(name, () => store.importAll(bytes)),

    'import.inspect': (request, context) => engine.pool.run('inspectFile', request, context),
    'import.build': (request, context) => engine.pool.run('importFile', request, context),

    'design.check': ({ scenario }) => checkDesign(scenario),
    'design.tracks': ({ scenario, timeS }) => groundTracks(checkScenario(scenario), timeS),
    'design.slots': ({ scenario, index }) => {
      const entry = resolvedPatterns(checkScenario(scenario)).find((one) => one.index === index);
      if (!entry) throw badInput('must be a chain or a Walker shell that is switched on.', 'index');
      return { ...slotMarksOf(entry.shell), track: trackOf(entry.shell, true) };
    },

    'design.motion': ({ scenario, timeS }, context) =>
      engine.pool.run('motionAt', { design: checkScenario(scenario), timeS }, context),
    'design.clearChain': ({ scenario, chain }, context) =>
      engine.pool.run(
        'clearChain',
        {
          design: checkScenario(scenario),
          chain,
          leastKm: analysisSettingsOf(scenario).warnBelowKm,
        },
        context,
      ),
    'design.rival': ({ scenario }, context) =>
      walkerRival(engine, checkScenario(scenario), context),
    'analysis.run': (request, context) =>
      analyse(engine, { ...request, scenario: checkScenario(request.scenario) }, context),
    'paper.study': (_, context) => paperStudy(engine, context),

    'coverage.map': async ({ scenario: draft, metric, isPreview, leads }, context) => {
      const scenario = checkScenario(draft);
      if (isPreview) return previewMap(engine, scenario, metric, Boolean(leads), context);
      return leads
        ? leadingMap(engine, scenario, metric, context)
        : mapOf(await engine.coverage.get(scenario, context), metric);
    },
    'coverage.prove': ({ scenario }, context) => engine.prove(checkScenario(scenario), context),
    'coverage.snapshot': ({ scenario, timeS }, context) =>
      engine.pool.run('snapshot', { design: checkScenario(scenario), timeS }, context),
    'coverage.history': async ({ scenario, place, ...window }, context) => {
      const request = {
        design: checkScenario(scenario),
        sites: [{ name: '', ...place }],
        ...window,
      };
      const [{ shells }] = await engine.pool.run('siteService', request, context);
      return { stepS: window.stepS, shells };
    },
    'compare.run': (request, context) => compare(engine, request, context),
    'compare.settings': (request) => judgedAlike(request).settings,
    'compare.network': ({ scenarios, rates }, context) =>
      compareNetworks(engine, scenarios, context, rates),
    'compare.operations': (request, context) => compareOperations(engine, request, context),
    'network.frame': (request, context) =>
      frameOf(engine, { ...request, scenario: checkScenario(request.scenario) }, context),

    'geography.countries': countryNames,
    'geography.cities': async ({ search }) =>
      (await import('../numerics/geography/cityNames')).citiesNamed(search),
    'geography.readArea': (file, context) => engine.pool.run('readAreaFile', file, context),
    'geography.fit': ({ settings }) => fittedToServiceArea(settings),
    'geography.outlying': ({ settings }) => [outlyingOf(settings) ?? []].flat(),
    'requirements.judge': ({ scenario }, context) =>
      judgeRequirements(engine, checkScenario(scenario), context),
    'search.round': ({ scenario, state }, context) =>
      searchRound(engine, checkScenario(scenario), state, context),
    'search.judge': ({ scenario, state }, context) =>
      judgeSearch(engine, checkScenario(scenario), state, context),
    'need.round': ({ scenario, state }, context) =>
      familyRound(engine, checkScenario(scenario), state, context),
    'need.judge': ({ scenario, state }, context) =>
      judgeFamilies(engine, checkScenario(scenario), state, context),
    'searches.list': ({ kind, id }) => store.searches.list(kind, id),
    'searches.create': (request, context) => searches.create(request, context),
    'searches.advance': ({ id }, context) => searches.advance(id, context),
    'searches.judge': ({ id }, context) => searches.judge(id, context),
    'searches.erase': ({ id }) => store.searches.erase(id),
    'sweep.list': ({ id }) => sweeps.ofScenario(id),
    'sweep.create': ({ id, scenario, axes }) =>
      sweeps.create(id, checkScenario(scenario), checkAxes(scenario, axes)),
    'sweep.advance': ({ id }, context) => advanceSweep(engine, sweeps, id, context),
    'sweep.erase': ({ id }) => sweeps.erase(id),

    'export.scenario': (request, context) => exportScenario(engine, request, context),
    'export.comparison': (request, context) => exportComparison(engine, request, context),
    'export.analyses': (request, context) => exportAnalyses(engine, request, context),
    'export.need': (request, context) => exportFamilies(engine, request, context),
    'export.paper': (request, context) => exportPaper(engine, request, context),
    'export.table': exportTable,
  };
}
