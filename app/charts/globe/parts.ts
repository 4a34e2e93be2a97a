// What a globe can show, and what it shows of a design unless the user chooses.
import type { Constellation, ShellMotion } from '../../results';
import { inViewAxes, viewpointOver } from './camera';
import { onePerPlane, orbitLines, reachOf, satellitesIn } from './orbits';

import { madeOnce } from '../../basics/memo';

export const GLOBE_PARTS = {
  satellites: 'Satellites',
  planes: 'Orbit planes',
  tracks: 'Chain tracks',
  footprints: 'Footprints',
  links: 'ISLs',
  coverage: 'Coverage map',
  serviceArea: 'Service area',
  sites: 'Sites',
  night: 'Day and night',
  land: 'Land and sea',
};
export type GlobePart = keyof typeof GLOBE_PARTS;
export type Shown = Record<GlobePart, boolean>;

/** More would be a haze. A long chain, or a real fleet, has a plane for nearly every satellite. */
const MOST_PLANES = 100;
/** A canvas with no GPU fills more footprints than this too slowly, and they would hide the Earth. */
export const MOST_FILLED = 200;

export const planesOf = madeOnce((shell: ShellMotion) =>
  orbitLines(shell, onePerPlane(shell, MOST_PLANES) ?? []),
);

/** The parts that this design has nothing to show for. */
export function emptyParts({ motion, scenery }: Constellation): Partial<Shown> {
  return {
    planes: motion.shells.every((shell) => !planesOf(shell).length),
    tracks: !scenery.tracks.length,
    serviceArea: !scenery.serviceArea,
    sites: !scenery.sites.length,
  };
}

/** What shows a design best: the footprints of a few satellites, and of a low chain its track and not its planes. */
export function usualParts({ motion, scenery }: Constellation): Shown {
  return {
    satellites: true,
    planes: scenery.tracks.length < motion.shells.length || !motion.shells.every(isLow),
    tracks: true,
    footprints: satellitesIn(motion) <= 2 * MOST_FILLED && motion.shells.every(isLow),
    links: false,
    coverage: false,
    serviceArea: true,
    sites: true,
    night: true,
    land: true,
  };
}

/** A picture that stands still leaves the night out if the night would hide the service area. */
export function stillParts(constellation: Constellation): Shown {
  const { motion, scenery } = constellation;
  const [, , sunNear] = inViewAxes(motion.sun, viewpointOver(scenery.centre));
  return { ...usualParts(constellation), night: sunNear > 0 };
}

/** The footprints of higher shells each span much of the disc. */
const isLow = (shell: ShellMotion): boolean => reachOf({ shells: [shell] }) < 1.4;
