import { formatNumber } from '../../../app/basics/format';
import { kindOf, type GivenPattern, type Shell, type ShellOf } from '../../../app/shells/kinds';
import {
  activeEntries,
  type Entry,
  type Design,
  type ShellFigures,
} from '../../../app/shells/shells';
import type { Fleet } from '../orbit/fleet';
import { repeatOrbitNear } from '../orbit/repeatOrbit';
import { offCycleKm } from '../orbit/resonance';
import { ELEMENTS_MODEL } from './elements';
import { LIST_MODEL } from './list';
import type { ShellModel } from './model';
import { PATTERN_MODEL } from './patternModel';

const MODELS: {
  [Kind in Shell['kind']]: ShellModel<
    Kind extends GivenPattern['kind'] ? GivenPattern : ShellOf<Kind>
  >;
} = {
  chain: PATTERN_MODEL,
  walker: PATTERN_MODEL,
  elements: ELEMENTS_MODEL,
  list: LIST_MODEL,
};

export function modelOf({ kind }: Shell): ShellModel<Shell> {
  return MODELS[kind];
}

export function shellFigures<Kind extends Shell>(
  { shell, index, name }: Entry<Kind>,
  epoch: string,
): ShellFigures<Kind> {
  return {
    index,
    name,
    kind: shell.kind,
    enabled: shell.enabled,
    ...modelOf(shell).figures(shell, epoch),
  };
}

export function activeShells({ shells, epoch }: Pick<Design, 'shells' | 'epoch'>): ShellFigures[] {
  return activeEntries(shells).map((entry) => shellFigures(entry, epoch));
}

export function stationKept(shell: Shell): Shell {
  return modelOf(shell).stationKept(shell);
}

export function fleetsOf(design: Design, stepS?: number): Fleet[] {
  return activeEntries(design.shells).flatMap((entry) =>
    modelOf(entry.shell).fleets(entry, design, stepS),
  );
}

/** Published altitudes of resonant shells differ from ours by less than this. */
const NOTABLY_OFF_KM = 2;

/** Steady-state mode holds a shell that is near a resonance on it, which a user must know if it is some way off. */
function holdingWarnings(shell: Shell, epoch: string): string[] {
  const parts = modelOf(shell).parts(shell, epoch);
  if (typeof parts === 'string' || kindOf(shell).hasOneTrack) return [];
  const off = parts.find(({ orbit, cycle }) => cycle && offCycleKm(orbit, cycle) > NOTABLY_OFF_KM);
  if (!off?.cycle) return [];
  const { orbit, cycle } = off;
  return [
    `is ${formatNumber(offCycleKm(orbit, cycle), 1)} km from the ${cycle.revolutions}/${cycle.days} resonance at ${formatNumber(repeatOrbitNear(orbit, cycle).altitudeKm, 1)} km. Long-run mode takes it to be held there, with its tracks repeating.`,
  ];
}

/** What a user should know before trusting this design's results. */
export function orbitWarnings({ shells, epoch, coverage }: Design): string[] {
  return activeEntries(shells).flatMap(({ shell, name }) =>
    [
      ...modelOf(shell).warnings(shell),
      ...(coverage.mode === 'long-run' ? holdingWarnings(shell, epoch) : []),
    ].map((flaw) => `“${name}” ${flaw}`),
  );
}
