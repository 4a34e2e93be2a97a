import { message, type Message } from '../../../app/messages/message';
import { kindOf, type GivenPattern, type Shell, type ShellOf } from '../../../app/shells/kinds';
import {
  activeEntries,
  type DatedShells,
  type Design,
  type Entry,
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

export function activeShells({ shells, epoch }: DatedShells): ShellFigures[] {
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
function holdingWarnings({ shell, name }: Entry<Shell>, epoch: string): Message[] {
  const parts = kindOf(shell).hasOneTrack ? [] : modelOf(shell).parts?.(shell, epoch);
  const off = parts?.find(({ orbit, cycle }) => cycle && offCycleKm(orbit, cycle) > NOTABLY_OFF_KM);
  if (!off?.cycle) return [];
  const { orbit, cycle } = off;
  const { altitudeKm } = repeatOrbitNear(orbit, cycle);
  return [message('held-on-resonance', name, offCycleKm(orbit, cycle), { ...cycle, altitudeKm })];
}

/** What a user should know before trusting this design's results. */
export function orbitWarnings({ shells, epoch, coverage }: Design): Message[] {
  return activeEntries(shells).flatMap((entry) => [
    ...modelOf(entry.shell).warnings(entry),
    ...(coverage.mode === 'long-run' ? holdingWarnings(entry, epoch) : []),
  ]);
}
