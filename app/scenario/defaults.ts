import { PHASE_3 } from './presets';
import { DEFAULT_EPOCH, SCENARIO_FORMAT, SCENARIO_VERSION, WHOLE_GLOBE } from './schema';
import type { Chain, Scenario, Shell, Walker } from './schema';

const AT_ORIGIN = { enabled: true, nodeLongitudeDeg: 0, phaseDeg: 0 };

/** The first inclination from `startDeg` downward that no shell has, since equal orbits lock. */
function freeInclinationDeg(shells: Shell[], startDeg: number): number {
  let inclinationDeg = startDeg;
  const isTaken = (shell: Shell): boolean =>
    shell.kind !== 'elements' && shell.inclinationDeg === inclinationDeg;
  while (inclinationDeg > 5 && shells.some(isTaken)) inclinationDeg -= 5;
  return inclinationDeg;
}

export function freeName(shells: Shell[], kindName: string): string {
  let number = shells.length + 1;
  while (shells.some(({ name }) => name === `${kindName} ${number}`)) number++;
  return `${kindName} ${number}`;
}

const PAPER_CHAINS = PHASE_3.scenario.shells as Chain[];

/**
 * The paper's next chain while the scenario follows the paper, since a count that is safe at one
 * inclination seldom is at another. Otherwise a chain like the last.
 */
export function newChain(shells: Shell[]): Chain {
  const chains = shells.filter((shell) => shell.kind === 'chain');
  const followsPaper =
    chains.length < PAPER_CHAINS.length &&
    chains.every((chain, at) =>
      (['inclinationDeg', 'satellites', 'revolutions'] as const).every(
        (key) => chain[key] === PAPER_CHAINS[at][key],
      ),
    );
  const model = followsPaper ? PAPER_CHAINS[chains.length] : chains[chains.length - 1];
  return {
    kind: 'chain',
    name: freeName(shells, 'Chain'),
    ...AT_ORIGIN,
    nodeLongitudeDeg: followsPaper ? model.nodeLongitudeDeg : 0,
    inclinationDeg: freeInclinationDeg(shells, model.inclinationDeg),
    revolutions: model.revolutions,
    days: model.days,
    satellites: model.satellites,
    beam: (chains.at(-1) ?? model).beam,
  };
}

export function newWalker(shells: Shell[]): Walker {
  return {
    kind: 'walker',
    name: freeName(shells, 'Walker'),
    ...AT_ORIGIN,
    pattern: 'delta',
    inclinationDeg: freeInclinationDeg(shells, 53),
    altitudeKm: 550,
    satellites: 1584,
    planes: 72,
    phasing: 39,
    beam: { minElevationDeg: 25 },
  };
}

export function newScenario(): Scenario {
  return {
    format: SCENARIO_FORMAT,
    version: SCENARIO_VERSION,
    name: 'New scenario',
    notes: '',
    epoch: DEFAULT_EPOCH,
    shells: [newChain([])],
    coverage: {
      mode: 'long-run',
      earth: 'sphere',
      gridDeg: 0.5,
      requiredFold: 1,
      region: WHOLE_GLOBE,
    },
  };
}
