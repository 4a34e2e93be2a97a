import type { Shell } from '../../../app/shells/kinds';
import { activeEntries, countOf, type Design, type Entry } from '../../../app/shells/shells';
import type { BeamLimits } from '../orbit/beam';
import { emptyPositions, type EcefPositions, type Fleet, type Propagator } from '../orbit/fleet';
import { fleetsOf } from '../shells/models';

/** The satellites of one shell, as nodes from `first` to below `end`. */
export interface ShellNodes extends Entry<Shell> {
  first: number;
  end: number;
  beam: BeamLimits;
  highestRadiusKm: number;
}

/** Every active satellite, numbered shell by shell in each shell's own order. */
export class SatelliteNodes {
  readonly shells: ShellNodes[] = [];
  readonly count: number;
  private readonly propagators: Propagator[];

  constructor(design: Design, stepS?: number) {
    const fleets = fleetsOf(design, stepS);
    for (const entry of activeEntries(design.shells)) {
      const first = this.shells.at(-1)?.end ?? 0;
      const own = fleets.filter(({ shellIndex }) => shellIndex === entry.index);
      const highestRadiusKm = Math.max(...own.map((fleet) => fleet.highestRadiusKm));
      this.shells.push({
        ...entry,
        first,
        end: first + countOf(entry.shell),
        beam: own[0].beam,
        highestRadiusKm,
      });
    }
    this.count = this.shells.at(-1)?.end ?? 0;
    this.propagators = fleets.map((fleet) =>
      propagatorInto(
        fleet,
        this.shells.find(({ index }) => index === fleet.shellIndex)!,
      ),
    );
  }

  propagate(timeS: number, into: EcefPositions): void {
    for (const propagate of this.propagators) propagate(timeS, into);
  }
}

export function sliceOf(
  { x, y, z }: EcefPositions,
  { first, end }: Pick<ShellNodes, 'first' | 'end'>,
): EcefPositions {
  return { x: x.subarray(first, end), y: y.subarray(first, end), z: z.subarray(first, end) };
}

function propagatorInto({ propagate, members, count }: Fleet, shell: ShellNodes): Propagator {
  if (!members) {
    // For a small fleet, making the views takes longer than propagating it.
    const slices = new WeakMap<EcefPositions, EcefPositions>();
    return (timeS, into) => {
      if (!slices.has(into)) slices.set(into, sliceOf(into, shell));
      propagate(timeS, slices.get(into)!);
    };
  }
  const own = emptyPositions(count);
  return (timeS, { x, y, z }) => {
    propagate(timeS, own);
    for (let k = 0; k < count; k++) {
      const node = shell.first + members[k];
      x[node] = own.x[k];
      y[node] = own.y[k];
      z[node] = own.z[k];
    }
  };
}
