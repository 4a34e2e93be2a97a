import type { AnalysisName, ResultOf } from '../../app/analyses/registry';
import { cancelled } from '../../app/basics/errors';
import { marginKmOf } from '../../app/coverage/margin';
import { PUBLISHED } from '../../app/paper/published';
import type { PaperStudy } from '../../app/paper/study';
import { PHASE_1_2, PHASE_3, PHASE_3_FEWEST } from '../../app/presets/presets';
import type { Scenario } from '../../app/scenario/schema';
import { activeChains } from '../../app/shells/shells';
import { sweptEquatorSharePct } from '../numerics/coverage/steady-state/sweptShare';
import { activeShells } from '../numerics/shells/models';
import { resolved } from '../numerics/shells/patterns';
import { analyseOrRefuse } from './analyses';
import { compareNetworks } from './compareNetworks';
import { constellationOf } from './design';
import type { Engine } from './engine';
import { crossLinks, pathChanges } from './paperLinks';
import { Search } from './searches/driver';
import { walkerRival } from './searches/rival';

async function compute(engine: Engine): Promise<PaperStudy> {
  const quiet = engine.quiet();
  const run = <Name extends AnalysisName>(
    scenario: Scenario,
    name: Name,
    part = quiet,
  ): Promise<ResultOf<Name>> => analyseOrRefuse(part, scenario, name);
  const walkers = {
    ...PHASE_1_2.scenario,
    analysis: {
      referenceShell:
        1 +
        activeShells(PHASE_1_2.scenario).findIndex(({ inclinationDeg }) => inclinationDeg === 81),
    },
  };
  const chains = {
    ...PHASE_3.scenario,
    analysis: { lowestCycleKm: 300, highestCycleKm: 500, longestCycleDays: 3 },
  };
  const cycles = await run(chains, 'cycles');

  // The highest folds lie in patches thinner than 0.25°. The pattern repeats every 11.6°, so five repeats stand for the whole band.
  const fine = {
    ...chains.coverage,
    gridDeg: 0.1,
    region: { ...chains.coverage.region, westDeg: 0, eastDeg: 58.1 },
  };
  const { stages } = await run({ ...chains, coverage: fine }, 'stages', engine.part(0, 0.3));
  const { fold, ...latitudes } = PUBLISHED.populousBand;
  const populous = await quiet.coverage({
    ...chains,
    coverage: { ...fine, requiredFold: fold, region: { ...fine.region, ...latitudes } },
  });
  const instants = chains.shells.map((_, at) => ({
    timeS: 0,
    design: {
      ...chains,
      shells: chains.shells.slice(0, at + 1),
      coverage: { ...fine, region: PUBLISHED.region },
    },
  }));
  const offsets = new Search(engine.part(0.4, 1), 'chains', {
    ...chains,
    search: { vary: ['offsets'] },
  });
  const best = await offsets.run();
  if (best.wasStopped) throw cancelled();
  const contenders = [
    PHASE_3.scenario,
    await walkerRival(quiet, PHASE_3.scenario),
    { ...PHASE_3_FEWEST.scenario, coverage: PHASE_3.scenario.coverage },
  ];
  return {
    walkers: { precession: await run(walkers, 'precession'), sync: await run(walkers, 'sync') },
    chains: {
      precession: await run(chains, 'precession'),
      sync: await run(chains, 'sync'),
      geometry: await run(chains, 'geometry'),
      cycles: {
        ...cycles,
        cycles: cycles.cycles.filter(({ cycle }) => ['15/1', '31/2', '46/3'].includes(cycle)),
      },
      safety: await run(chains, 'safety'),
    },
    firstChain: await constellationOf(engine, { ...chains, shells: chains.shells.slice(0, 1) }),
    sweptSharesPct: activeChains(chains.shells).map(({ shell }) =>
      sweptEquatorSharePct(resolved(shell, chains.epoch)),
    ),
    stages,
    instants: await quiet.map('snapshot', instants),
    populousBand: {
      meanFold: populous.overall.meanFold,
      sixFoldAreaPct: populous.overall.continuousAreaPct,
    },
    networks: {
      ...(await compareNetworks(quiet, contenders)),
      pathChanges: await pathChanges(quiet, contenders),
    },
    crossLinks: await crossLinks(quiet, contenders[1]),
    bestOffsetsAreaPct: best.winner.figures.continuousAreaPct,
    contenders: await Promise.all(
      contenders.map(async (scenario) => ({
        name: scenario.name,
        shells: activeShells(scenario),
        marginKm: marginKmOf(await quiet.prove(scenario))!,
      })),
    ),
  };
}

export function paperStudy(engine: Engine): Promise<PaperStudy> {
  return engine.remember('paper', () => compute(engine));
}
