import { isChain, type GivenChain } from './chain';
import type { Shell } from './kinds';
import { activeChains } from './shells';

/** A node that is tied to the Sun or the stars is not to be moved. */
export function spaceableChains(shells: Shell[]): GivenChain[] {
  return activeChains(shells).flatMap(({ shell }) =>
    shell.nodeLongitudeDeg === undefined ? [] : [shell],
  );
}

/** The chains of each repeat cycle, spread evenly across their track spacing γ from the first one. */
export function spaceChainsEvenly(shells: Shell[]): Shell[] {
  const chains = spaceableChains(shells);
  return shells.map((shell) => {
    if (!isChain(shell) || !chains.includes(shell)) return shell;
    const alike = chains.filter(
      ({ revolutions, days }) => revolutions === shell.revolutions && days === shell.days,
    );
    // A phase moves a chain's track, as its node is where the first satellite's orbit is at the epoch.
    const trackShiftDeg = ({ phaseDeg }: GivenChain): number =>
      (phaseDeg * shell.days) / shell.revolutions;
    const trackDeg =
      alike[0].nodeLongitudeDeg! +
      trackShiftDeg(alike[0]) +
      (alike.indexOf(shell) * 360) / shell.revolutions / alike.length;
    return {
      ...shell,
      nodeLongitudeDeg: Number(((trackDeg - trackShiftDeg(shell)) % 360).toFixed(6)),
    };
  });
}
