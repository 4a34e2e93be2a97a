import { LIMITS } from '../../../app/basics/limits';
import { range, wrapLongitudeDeg } from '../../../app/basics/maths';
import { isChain, type Chain, type GivenChain } from '../../../app/shells/chain';
import type { Design } from '../../../app/shells/shells';
import type { Tick } from '../tick';
import { closestApproachKm } from './closestApproach';
import { approachBetweenKm, shareOrbit } from './collisions';
import { resolved, resolvedPatterns } from './patterns';

const COUNTS_EACH_WAY = 60;
const PHASES = 60;

/** The chain itself, and then ever further from it: other counts, or beside a twin in its orbit, other phases. */
function variantsOf(chain: Chain, twin?: Chain): Chain[] {
  if (twin) {
    const { satellites, revolutions } = twin;
    // Half a track spacing away, where it adds most. Only like counts keep their distance all along the track.
    const nodeLongitudeDeg = Number(
      wrapLongitudeDeg(twin.nodeLongitudeDeg + 180 / revolutions).toFixed(4),
    );
    return range(PHASES).map((at) => ({
      ...chain,
      satellites,
      nodeLongitudeDeg,
      phaseDeg: Number(((360 * revolutions * at) / PHASES / satellites).toFixed(4)) % 360,
    }));
  }
  return range(2 * COUNTS_EACH_WAY + 1)
    .map((at) => ({
      ...chain,
      satellites: chain.satellites + Math.ceil(at / 2) * (at % 2 ? 1 : -1),
    }))
    .filter(({ satellites }) => satellites >= 1 && satellites <= LIMITS.satellites);
}

/** The nearest chain whose satellites keep this far from one another and from those of its orbit, or else the safest tried. */
export function clearChain(
  { design, chain: given, leastKm }: { design: Design; chain: GivenChain; leastKm: number },
  tick: Tick,
): Chain {
  const chain = resolved(given, design.epoch);
  const others = resolvedPatterns(design)
    .map(({ shell }) => shell)
    .filter((shell) => shareOrbit(shell, chain));
  const variants = variantsOf(
    chain,
    others.filter(isChain).find(({ slots }) => !slots),
  );
  let safest = { chain, km: -1 };
  for (const [at, variant] of variants.entries()) {
    tick(at / variants.length);
    const km = Math.min(
      closestApproachKm(variant) ?? Infinity,
      ...others.map((other) => approachBetweenKm(other, variant)),
    );
    if (km >= leastKm) return variant;
    if (km > safest.km) safest = { chain: variant, km };
  }
  return safest.chain;
}
