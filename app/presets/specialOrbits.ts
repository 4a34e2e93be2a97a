// Designs that are no circular, evenly filled shell.
import { z } from 'zod';
import { scenarioSchema } from '../scenario/schema';

/** A scenario as its file gives it, without the heading. */
export type PresetContent = Omit<z.input<typeof scenarioSchema>, 'format' | 'version'>;

/** The 24-slot baseline: for each plane its RAAN, then each slot's argument of latitude. */
const GPS_PLANES: Record<string, [raanDeg: number, ...phasesDeg: number[]]> = {
  A: [272.847, 268.126, 161.786, 11.676, 41.806],
  B: [332.847, 80.956, 173.336, 309.976, 204.376],
  C: [32.847, 111.876, 11.796, 339.666, 241.556],
  D: [92.847, 135.226, 265.446, 35.156, 167.356],
  E: [152.847, 197.046, 302.596, 66.066, 333.686],
  F: [212.847, 238.886, 345.226, 105.206, 135.346],
};

export const GPS: PresetContent = {
  name: 'GPS',
  notes:
    'The baseline 24 slots of the GPS Standard Positioning Service Performance Standard (2008), second-hand: the standard was not read. The real GPS has more satellites. A 5° mask is assumed, and four satellites are required.',
  epoch: '1993-07-01T00:00:00Z',
  shells: [
    {
      kind: 'list',
      name: 'GPS (mask assumed)',
      orbits: Object.entries(GPS_PLANES).flatMap(([plane, [raanDeg, ...phasesDeg]]) =>
        phasesDeg.map((phaseDeg, at) => ({
          name: `${plane}${at + 1}`,
          altitudeKm: 20_181.573,
          inclinationDeg: 55,
          raanDeg,
          phaseDeg,
        })),
      ),
      beam: { minElevationDeg: 5 },
    },
  ],
  coverage: { gridDeg: 1, requiredFold: 4 },
};

export const MOLNIYA: PresetContent = {
  name: 'Molniya',
  notes:
    'The textbook Molniya orbit: half a day, eccentricity 0.74, at the critical inclination. The three satellites, the longitudes of the apogees and the 10° mask are assumed.',
  shells: [
    {
      kind: 'chain',
      name: 'Molniya (part assumed)',
      revolutions: 2,
      days: 1,
      inclinationDeg: 63.435,
      eccentricity: 0.74,
      perigeeDeg: 270,
      satellites: 3,
      nodeLongitudeDeg: 25,
      beam: { minElevationDeg: 10 },
    },
  ],
  coverage: { gridDeg: 0.5, region: { southDeg: 0, northDeg: 90, westDeg: -180, eastDeg: 180 } },
};

export const QZSS: PresetContent = {
  name: 'QZSS-like trio',
  notes:
    'Three satellites on the figure of eight of QZS-1: one day, eccentricity 0.075, 41°, with the apogee over Japan. Even spacing, a track centred on 135°E and a 60° mask are assumed. The perigee rotates, so coverage is time-stepped over one day.',
  shells: [
    {
      kind: 'chain',
      name: 'Trio (part assumed)',
      revolutions: 1,
      days: 1,
      inclinationDeg: 41,
      eccentricity: 0.075,
      perigeeDeg: 270,
      satellites: 3,
      nodeLongitudeDeg: 135,
      beam: { minElevationDeg: 60 },
    },
  ],
  coverage: {
    gridDeg: 0.5,
    durationS: 86_400,
    stepS: 60,
    region: { southDeg: -70, northDeg: 70, westDeg: 60, eastDeg: -150 },
  },
  sites: [{ name: 'Tokyo', latDeg: 35.69, lonDeg: 139.69 }],
};

export const IMAGING: PresetContent = {
  name: 'Sun-synchronous imaging fleet',
  notes:
    'Originally an example of imagers in one plane. It is not a real mission: its values are assumed.',
  epoch: '2026-03-20T00:00:00Z',
  shells: [
    {
      kind: 'walker',
      name: 'Imagers',
      sunSynchronous: true,
      nodeLocalTimeH: 10.5,
      altitudeKm: 620,
      satellites: 4,
      planes: 1,
      phasing: 0,
      beam: { nadirAngleDeg: 40 },
    },
  ],
  coverage: { gridDeg: 1, durationS: 7 * 86_400, stepS: 10, minSunElevationDeg: 0 },
};

export const LEE: PresetContent = {
  name: 'Lee’s 18',
  notes:
    'Example 1 of Lee, Shimizu, Yoshikawa and Ho 2020, doi:10.2514/1.A34657. Their Greenwich angle, and so the node, is inferred. They evaluate 720 time steps of the cycle. The published design serves the site at every step, but has gaps between steps. Evenly spaced, it takes 22 satellites.',
  shells: [
    {
      kind: 'chain',
      name: '12/1 (node inferred)',
      revolutions: 12,
      days: 1,
      inclinationDeg: 102.9,
      nodeLongitudeDeg: 178.1075,
      satellites: 18,
      slots: 720,
      filled: [
        57, 66, 72, 82, 178, 218, 228, 373, 379, 389, 470, 486, 536, 550, 631, 641, 647, 681,
      ],
      beam: { minElevationDeg: 5 },
    },
  ],
  coverage: {
    earth: 'wgs84',
    gridDeg: 0.25,
    region: { southDeg: 14, northDeg: 55, westDeg: -125, eastDeg: -44 },
    target: { sites: true },
  },
  sites: [{ name: 'Atlanta', latDeg: 34.75, lonDeg: -84.39 }],
};
