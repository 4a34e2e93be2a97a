import { windowOf } from '../../../app/coverage/window';
import type { DesignedShell, Shell, ShellOf } from '../../../app/shells/kinds';
import {
  flyingEntries,
  type Entry,
  type Flight,
  type ShellFigures,
} from '../../../app/shells/shells';
import type { Fleet } from '../orbit/fleet';
import { ELEMENTS_MODEL } from './elements';
import type { ShellModel } from './model';
import { PATTERN_MODEL } from './patternModel';

const MODELS: {
  [Kind in Shell['kind']]: ShellModel<
    Kind extends DesignedShell['kind'] ? DesignedShell : ShellOf<Kind>
  >;
} = {
  chain: PATTERN_MODEL,
  walker: PATTERN_MODEL,
  elements: ELEMENTS_MODEL,
};

export function modelOf({ kind }: Shell): ShellModel<Shell> {
  return MODELS[kind];
}

export function shellFigures<Kind extends Shell>({
  shell,
  index,
  name,
}: Entry<Kind>): ShellFigures<Kind> {
  return {
    index,
    name,
    kind: shell.kind,
    enabled: shell.enabled,
    ...modelOf(shell).figures(shell),
  };
}

export function flyingShells({ shells }: Pick<Flight, 'shells'>): ShellFigures[] {
  return flyingEntries(shells).map(shellFigures);
}

export function stationKept(shell: Shell): Shell {
  return modelOf(shell).stationKept(shell);
}

export function fleetsOf(flight: Flight, stepS?: number): Fleet[] {
  return flyingEntries(flight.shells).flatMap((entry) =>
    modelOf(entry.shell).fleets(entry, flight, stepS),
  );
}

/** What a user should know before trusting this flight's results. */
export function flightWarnings({ shells, epoch, coverage }: Flight): string[] {
  const { steps, stepS } = windowOf(coverage);
  const endsMs = [0, (steps - 1) * stepS].map((timeS) => Date.parse(epoch) + 1000 * timeS);
  return flyingEntries(shells).flatMap(({ shell, name }) =>
    modelOf(shell)
      .warnings(shell, endsMs)
      .map((flaw) => `“${name}” ${flaw}`),
  );
}
