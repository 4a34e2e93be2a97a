import { modulo } from '../../../app/basics/maths';
import type { FoundDesign } from '../../../app/search/familyState';
import type { GivenPattern } from '../../../app/shells/kinds';

/** A pattern's DOP does not fall off evenly with its size, so a failure is not the end. */
const MOST_MISSES = 4;
const MOST_CHECKS = 20;

/** The same Walker pattern with as few planes as still pass. A tournament's estimate of the DOP can leave much to spare. */
export async function withFewerPlanes(
  found: FoundDesign | undefined,
  check: (shells: GivenPattern[]) => Promise<FoundDesign>,
): Promise<FoundDesign | undefined> {
  const shell = found?.shells.length === 1 ? found.shells[0] : undefined;
  if (shell?.kind !== 'walker' || shell.planeSpacingDeg !== undefined) return found;
  const perPlane = shell.satellites / shell.planes;
  // A phasing near the number of planes is a small one, counted backwards.
  const phasingFor = (planes: number): number =>
    shell.phasing <= shell.planes / 2 ? shell.phasing : shell.phasing - shell.planes + planes;
  const fewest = Math.max(1, shell.planes - MOST_CHECKS);
  let [best, misses] = [found, 0];
  for (let planes = shell.planes - 1; planes >= fewest && misses < MOST_MISSES; planes--) {
    const phasing = modulo(phasingFor(planes), planes);
    const own = await check([{ ...shell, planes, phasing, satellites: perPlane * planes }]);
    [best, misses] = own.passes ? [own, 0] : [best, misses + 1];
  }
  return best;
}
