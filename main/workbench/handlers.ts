import { analysisSettingsOf } from '../../app/analyses/registry';
import type { CallInput, CallName, CallOutput } from '../../app/api';
import { badInput, fromSource } from '../../app/basics/errors';
import { suffixed } from '../../app/basics/format';
import { refuseIfTooLarge } from '../../app/files/fileSize';
import { sessionSchema } from '../../app/session';
import { Store } from '../../db/store';
import { readCases } from '../formats/sweepCases';
import { mapOf } from '../numerics/coverage/map';
import { countryNames } from '../numerics/geography/countries';
import { fittedToServiceArea, outlyingOf } from '../numerics/geography/serviceArea';
import { groundTracks, slotMarksOf, trackOf } from '../numerics/shells/groundTrack';
import { resolvedPatterns } from '../numerics/shells/patterns';
import { sceneryOf } from '../numerics/shells/scenery';
import { analyse } from './analyses';
import { compare, compareCoverage, judgedAlike } from './compare';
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
import { Search } from './searches/driver';
import { walkerRival } from './searches/rival';
import { advanceSearch, createSearch, judgeSearch } from './searches/storedSearches';
import { advanceSweep, checkAxes } from './sweeps';

export type Handlers = {
  [Name in CallName]: (
    input: CallInput<Name>,
    engine: Engine,
  ) => CallOutput<Name> | Promise<CallOutput<Name>>;
};

export function handlersOf(store: Store): Handlers {
  const { scenarios, history, sweeps, preferences } = store;

  return {
    'session.get': () => sessionSchema.parse(preferences.get('session') ?? {}),
    'session.set': ({ session }) => preferences.set('session', session),

    'library.list': ({ search, trashed }) => scenarios.list(search, trashed),
    'library.get': ({ id }) => scenarios.get(id),
    'library.create': ({ scenario, isNameFree }) =>
      scenarios[isNameFree ? 'createApart' : 'create'](scenario),
    'library.save': (stored) => scenarios.save(stored),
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
    'library.findOrCreate': ({ scenario }) => scenarios.findOrCreate(scenario),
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

    'import.inspect': (request, engine) => engine.run('inspectFile', request),
    'import.build': (request, engine) => engine.run('importFile', request),

    'design.check': ({ scenario }) => checkDesign(scenario),
    'design.tracks': ({ scenario, timeS }) => groundTracks(scenario, timeS),
    'design.slots': ({ scenario, index }) => {
      const entry = resolvedPatterns(scenario).find((one) => one.index === index);
      if (!entry) throw badInput('must be a chain or a Walker shell that is switched on.', 'index');
      return { ...slotMarksOf(entry.shell), track: trackOf(entry.shell, true) };
    },

    'design.motion': ({ scenario, timeS }, engine) =>
      engine.run('motionAt', { design: scenario, timeS }),
    'design.scenery': ({ scenario }) => sceneryOf(scenario),
    'design.satellite': async ({ scenario, ...satellite }, engine) =>
      (await engine.run('satelliteAt', { design: scenario, ...satellite })) ?? null,
    'design.clearChain': ({ scenario, chain }, engine) =>
      engine.run('clearChain', {
        design: scenario,
        chain,
        leastKm: analysisSettingsOf(scenario).warnBelowKm,
      }),
    'design.rival': ({ scenario }, engine) => walkerRival(engine, scenario),
    'analysis.run': (request, engine) => analyse(engine, request),
    'paper.study': (_, engine) => paperStudy(engine),

    'coverage.map': async ({ scenario, metric, isPreview, leads }, engine) => {
      if (isPreview) return previewMap(engine, scenario, metric, Boolean(leads));
      return leads
        ? leadingMap(engine, scenario, metric)
        : mapOf(await engine.coverage(scenario), metric);
    },
    'coverage.prove': ({ scenario }, engine) => engine.prove(scenario),
    'coverage.snapshot': ({ scenario, timeS }, engine) =>
      engine.run('snapshot', { design: scenario, timeS }),
    'coverage.history': async ({ scenario, place, ...window }, engine) => {
      const request = {
        design: scenario,
        sites: [{ name: '', ...place }],
        ...window,
      };
      const [{ shells }] = await engine.run('siteService', request);
      return { stepS: window.stepS, shells };
    },
    'compare.run': (request, engine) => compare(engine, request),
    'compare.coverage': (request, engine) => compareCoverage(engine, request),
    'compare.settings': (request) => judgedAlike(request).settings,
    'compare.network': ({ scenarios, rates }, engine) => compareNetworks(engine, scenarios, rates),
    'compare.operations': (request, engine) => compareOperations(engine, request),
    'network.frame': (request, engine) => frameOf(engine, request),

    'geography.countries': countryNames,
    'geography.cities': async ({ search }) =>
      (await import('../numerics/geography/cityNames')).citiesNamed(search),
    'geography.readArea': (file, engine) => engine.run('readAreaFile', file),
    'geography.fit': ({ settings }) => fittedToServiceArea(settings),
    'geography.outlying': ({ settings }) => [outlyingOf(settings) ?? []].flat(),
    'requirements.judge': ({ scenario }, engine) => judgeRequirements(engine, scenario),
    'search.round': async ({ scenario, state }, engine) => {
      const search = new Search(engine, 'chains', scenario);
      return search.next(state ?? (await search.next()));
    },
    'search.judge': ({ scenario, state }, engine) =>
      new Search(engine, 'chains', scenario).judge(state),
    'need.round': ({ scenario, state }, engine) => new Search(engine, 'need', scenario).next(state),
    'need.judge': ({ scenario, state }, engine) =>
      new Search(engine, 'need', scenario).judge(state),
    'searches.list': ({ kind, id }) => store.searches.list(kind, id),
    'searches.create': (request, engine) => createSearch(engine, store, request),
    'searches.advance': ({ id }, engine) => advanceSearch(engine, store, id),
    'searches.judge': ({ id }, engine) => judgeSearch(engine, store, id),
    'searches.erase': ({ id }) => store.searches.erase(id),
    'sweep.list': ({ id }) => sweeps.ofScenario(id),
    'sweep.readCases': ({ file, scenario }) => readCases(file, scenario),
    'sweep.create': ({ id, scenario, axes }) =>
      sweeps.create(id, scenario, checkAxes(scenario, axes)),
    'sweep.advance': ({ id }, engine) => advanceSweep(engine, sweeps, id),
    'sweep.erase': ({ id }) => sweeps.erase(id),

    'export.scenario': (request, engine) => exportScenario(engine, request),
    'export.comparison': (request, engine) => exportComparison(engine, request),
    'export.analyses': (request, engine) => exportAnalyses(engine, request),
    'export.need': (request, engine) => exportFamilies(engine, request),
    'export.paper': (request, engine) => exportPaper(engine, request),
    'export.table': exportTable,
  };
}
