import type { ShellSunlight, Sunlight } from '../../app/analyses/sunlight';
import type { DatedShells } from '../../app/shells/shells';
import { needsShell, type Computation, type Lent } from './computation';

export async function sunlightOf(
  { shells, epoch }: DatedShells,
  { inThreads }: Lent<DatedShells, ShellSunlight[]>,
): Promise<Sunlight> {
  return { kind: 'sunlight', epoch, shells: (await inThreads([{ shells, epoch }]))[0] };
}

export const sunlight: Computation<Sunlight, DatedShells, ShellSunlight[]> = {
  refusal: needsShell,
  task: 'yearOfSunlight',
  run: ({ scenario }, services) => sunlightOf(scenario, services),
};
