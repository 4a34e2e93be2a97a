import { range, wrapLongitudeDeg } from '../../../../app/basics/maths';
import { isChain } from '../../../../app/shells/chain';
import type { DesignedShell } from '../../../../app/shells/kinds';
import { approachBetweenKm } from '../../shells/collisions';

const SHIFTS = 24;

/** A shell again in the same orbit, as far from those that are there as a shift allows. A chain stays on its track. */
export function clearestCopy(there: DesignedShell[]): { shell: DesignedShell; approachKm: number } {
  const [first] = there;
  const { satellites } = first;
  const shares = range(SHIFTS).map((at) => at / SHIFTS);
  const shiftsDeg = isChain(first)
    ? shares.map((share) =>
        [-first.days, first.revolutions].map((turns) => (360 * turns * share) / satellites),
      )
    : shares.flatMap((across) =>
        shares.map((along) => [
          (360 * across) / first.planes,
          (360 * along * first.planes) / satellites,
        ]),
      );
  const moved = (deg: number, byDeg: number): number =>
    Number(wrapLongitudeDeg(deg + byDeg).toFixed(6));
  return shiftsDeg
    .map(([nodeDeg, phaseDeg]) => {
      const shell = {
        ...first,
        nodeLongitudeDeg: moved(first.nodeLongitudeDeg, nodeDeg),
        phaseDeg: moved(first.phaseDeg, phaseDeg),
      };
      return {
        shell,
        approachKm: Math.min(...there.map((other) => approachBetweenKm(shell, other))),
      };
    })
    .reduce((best, own) => (own.approachKm > best.approachKm ? own : best));
}
