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

/** A chain like the last one in the scenario, or else like the paper's first. */
export function newChain(shells: Shell[]): Chain {
  const last = shells.findLast((shell) => shell.kind === 'chain');
  return {
    kind: 'chain',
    name: freeName(shells, 'Chain'),
    ...AT_ORIGIN,
    inclinationDeg: freeInclinationDeg(shells, last?.inclinationDeg ?? 53),
    revolutions: last?.revolutions ?? 31,
    days: last?.days ?? 2,
    satellites: last?.satellites ?? 2547,
    beam: last?.beam ?? { nadirAngleDeg: 40.5 },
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
