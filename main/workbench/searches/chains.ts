import { unhandledBy } from '../../../app/access';
import { problem, throwIfAny, type Problem } from '../../../app/basics/errors';
import { suffixed } from '../../../app/basics/format';
import { placesWhere } from '../../../app/basics/maths';
import type { CoverageSettings } from '../../../app/coverage/settings';
import { stageOrderOf } from '../../../app/deployment/stageOrder';
import { refusal } from '../../../app/messages/message';
import { settingsFor, type Requirement } from '../../../app/requirements/requirements';
import type { Scenario } from '../../../app/scenario/schema';
import { soughtRequirements } from '../../../app/scenario/searchSettings';
import { type ChainOutcome, type ChainState, type Judged } from '../../../app/search/chainState';
import { rank, RANKINGS } from '../../../app/search/ranking';
import { isChain, type Chain } from '../../../app/shells/chain';
import { isDesigned, type Shell } from '../../../app/shells/kinds';
import { freeName, satelliteCount } from '../../../app/shells/shells';
import { partsOf } from '../../numerics/coverage/steady-state/groups';
import { steadyStateProblems } from '../../numerics/coverage/steady-state/refusals';
import { weightsOf } from '../../numerics/geography/serviceArea';
import { violationOf } from '../../numerics/search/chains/limits';
import { afterRound, islandsOf } from '../../numerics/search/chains/rounds';
import type { SampledArea } from '../../numerics/search/chains/samples';
import type { ChainProblem } from '../../numerics/search/chains/scorer';
import { spaceOf, type Space } from '../../numerics/search/chains/space';
import { altitudeKmOf } from '../../numerics/shells/patterns';
import type { Engine } from '../engine';
import { assess } from '../merits';

/** This many of the leaders are compared on the full grid, and more only if none of them passes. */
const FINALISTS = 3;

/** Its samples are folded onto the chains' own pattern, and lie on the grid. */
function beyondSampling({ shells, epoch, coverage }: Scenario): Problem[] {
  if (coverage.target?.sites)
    return [
      {
        path: ['coverage', 'target', 'sites'],
        message: 'This optimiser samples an area; for sites, search every family.',
        flags: '--families slots',
      },
    ];
  return partsOf(shells, epoch).flatMap(({ cycle, index, name }) =>
    cycle && !isChain(shells[index])
      ? problem(
          `This optimiser needs “${name}” to drift, but that shell is on a resonance.`,
          'shells',
          index,
        )
      : [],
  );
}

function problemOf(scenario: Scenario): ChainProblem {
  const space = spaceOf(scenario);
  const obstacles =
    space.aim === 'safety'
      ? []
      : [...steadyStateProblems(scenario.shells), ...beyondSampling(scenario)];
  throwIfAny(
    obstacles.map((obstacle) => ({
      ...obstacle,
      message: `The optimiser works in steady-state mode ("long-run") only. ${obstacle.message}`,
    })),
  );
  const groundOf = (settings: CoverageSettings): SampledArea => ({
    settings,
    weights: weightsOf(settings),
  });
  const requirements = soughtRequirements(scenario, space.aim).flatMap((requirement) =>
    requirement.kind === 'coverage'
      ? [{ requirement, ground: groundOf(settingsFor(requirement, scenario.coverage)) }]
      : [],
  );
  const { shells, analysis } = scenario;
  const [chains, others] = [true, false].map((isOwn) =>
    placesWhere(shells, (shell) => shell.enabled && isChain(shell) === isOwn),
  );
  const order = stageOrderOf(shells, analysis?.stageOrder).map((index) =>
    chains.includes(index) ? chains.indexOf(index) : -1 - others.indexOf(index),
  );
  return { space, ground: groundOf(scenario.coverage), requirements, order };
}

/** The scenario with these chains in the places of its own. */
function withChains(scenario: Scenario, chains: Chain[]): Scenario {
  const waiting = [...chains];
  const shells: Shell[] = scenario.shells.flatMap((shell): Shell[] =>
    isChain(shell) && shell.enabled
      ? waiting.splice(0, 1).map((chain) => ({ ...chain, name: shell.name }))
      : [shell],
  );
  for (const chain of waiting) shells.push({ ...chain, name: freeName(shells, 'Chain') });
  return { ...scenario, shells };
}

async function judge(
  engine: Engine,
  given: Scenario,
  space: Space,
  chains: Chain[],
): Promise<Judged> {
  const scenario = withChains(given, chains);
  const own = soughtRequirements(given, space.aim).filter(({ kind }) => kind === 'coverage');
  const limits: Requirement[] = [
    { kind: 'separation', leastKm: space.leastApproachKm },
    { kind: 'radial-gap', leastKm: space.leastGapKm },
    { kind: 'satellites', most: space.budget + satelliteCount({ shells: space.fixed }) },
  ];
  const requirements = [
    ...own,
    ...limits.filter((limit) => !('leastKm' in limit) || limit.leastKm > 0),
  ];
  const { figures, verdicts, passes } = await assess(engine, { ...scenario, requirements });
  return {
    scenario,
    figures,
    altitudesKm: scenario.shells.map((shell) =>
      shell.enabled && isDesigned(shell) ? altitudeKmOf(shell) : undefined,
    ),
    verdicts,
    passes: passes && violationOf(chains, space) === 0,
  };
}

/** Evaluates the leaders at full resolution, and picks the winner by those figures alone. */
export async function judgeChains(
  engine: Engine,
  scenario: Scenario,
  state: ChainState | undefined,
): Promise<ChainOutcome> {
  const space = spaceOf(scenario);
  const start = await judge(engine, scenario, space, space.start);
  const finalists: Judged[] = [];
  for (const { chains, passes } of state?.leaders ?? []) {
    if (finalists.length >= FINALISTS && (!passes || finalists.some((judged) => judged.passes)))
      break;
    if (!steadyStateProblems([...chains, ...space.fixed]).length)
      finalists.push(await judge(engine, scenario, space, chains));
  }
  const [best] = [...finalists, start].sort((a, b) => rank(RANKINGS.chains[space.aim], a, b));
  const name = suffixed(scenario.name, best.passes ? ', optimised' : ', nearest miss');
  const winner = {
    ...best,
    scenario: {
      ...best.scenario,
      name,
      notes: `First found by the optimiser from “${scenario.name}”, with seed ${space.seed}.`,
    },
  };
  return {
    start,
    winner,
    tried: state?.tried ?? 0,
    wasStopped: !state || state.round < state.rounds,
  };
}

export function firstChainState(scenario: Scenario): ChainState {
  const unhandled = unhandledBy('search', scenario);
  if (unhandled) throw refusal(unhandled.path, 'constraint-not-searched', unhandled.name);
  return { round: 0, rounds: problemOf(scenario).space.rounds, tried: 0, leaders: [] };
}

export async function nextChainState(
  engine: Engine,
  scenario: Scenario,
  state: ChainState,
): Promise<ChainState> {
  const results = await engine.map('searchIsland', islandsOf(problemOf(scenario), state), true);
  return { ...state, ...afterRound(state, results) };
}
