import { isChain, type Chain } from './chain';
import type { Shell } from './kinds';
import { flyingChains } from './shells';

/** The chains of each repeat cycle, spread evenly across their track spacing γ from the first one. */
export function spaceChainsEvenly(shells: Shell[]): Shell[] {
  const chains = flyingChains(shells).map(({ shell }) => shell);
  return shells.map((shell) => {
    if (!isChain(shell) || !shell.enabled) return shell;
    const alike = chains.filter(
      ({ revolutions, days }) => revolutions === shell.revolutions && days === shell.days,
    );
    // A phase moves a chain's track, as its node is where the first satellite's orbit is at the epoch.
    const trackShiftDeg = ({ phaseDeg }: Chain): number =>
      (phaseDeg * shell.days) / shell.revolutions;
    const trackDeg =
      alike[0].nodeLongitudeDeg +
      trackShiftDeg(alike[0]) +
      (alike.indexOf(shell) * 360) / shell.revolutions / alike.length;
    return {
      ...shell,
      nodeLongitudeDeg: Number(((trackDeg - trackShiftDeg(shell)) % 360).toFixed(6)),
    };
  });
}
