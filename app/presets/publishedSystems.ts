import { listOf } from '../basics/format';
import { ASSUMED_ELEVATION_DEG } from '../files/importing';
import { assumedPhasing } from '../shells/walker';
import type { PresetContent } from './specialOrbits';

type ShellRow = [
  altitudeKm: number,
  inclinationDeg: number,
  planes: number,
  perPlane: number,
  minElevationDeg?: number,
  phasing?: number,
];

interface System {
  id: string;
  name: string;
  shells: ShellRow[];
  star?: { planeSpacingDeg?: number };
  remark?: string;
  /** Two of its shells have nodes that turn at one rate, which steady-state mode refuses. */
  needsWindow?: boolean;
}

const SOURCE =
  'Second-hand, from LEOCraft, Hypatia, SaVi, SatConAnalytic and Navipedia; no filing was read.';

/** Walker constellations as published. */
export const PUBLISHED_SYSTEMS: System[] = [
  {
    id: 'starlink-gen1',
    name: 'Starlink Gen1 (2020)',
    needsWindow: true,
    shells: [
      [550, 53, 72, 22, 25],
      [540, 53.2, 72, 22, 25],
      [570, 70, 36, 20, 25],
      [560, 97.6, 6, 58],
      [560, 97.6, 4, 43],
    ],
  },
  {
    id: 'starlink-gen2',
    name: 'Starlink Gen2 (amended)',
    remark: 'The 530 km shell’s plane count is inferred from its total.',
    shells: [
      [340, 53, 48, 110, 25],
      [345, 46, 48, 110, 25],
      [350, 38, 48, 110, 25],
      [360, 96.9, 30, 120, 25],
      [525, 53, 28, 120, 25],
      [530, 43, 28, 120, 25],
      [535, 33, 28, 120, 25],
      [604, 148, 12, 12, 25],
      [614, 115.7, 18, 18, 25],
    ],
  },
  {
    id: 'kuiper',
    name: 'Kuiper',
    shells: [
      [630, 51.9, 34, 34, 35, 3],
      [610, 42, 36, 36, 35, 3],
      [590, 33, 28, 28, 35, 1],
    ],
  },
  { id: 'oneweb', name: 'OneWeb (original)', star: {}, shells: [[1200, 87.9, 18, 40]] },
  {
    id: 'telesat',
    name: 'Telesat (2020)',
    shells: [
      [1015, 98.98, 27, 13, 10],
      [1325, 50.88, 40, 33, 10],
    ],
  },
  {
    id: 'iridium',
    name: 'Iridium',
    star: { planeSpacingDeg: 31.6 },
    shells: [[780, 86.4, 6, 11, 8.2]],
  },
  { id: 'globalstar', name: 'Globalstar (first generation)', shells: [[1406, 52, 8, 6, 10, 1]] },
  { id: 'galileo', name: 'Galileo', shells: [[23_222, 56, 3, 8, undefined, 1]] },
];

export function contentOf({
  name,
  shells: rows,
  star,
  remark,
  needsWindow,
}: System): PresetContent {
  const assumptions: string[] = [];
  const shells = rows.map(
    ([altitudeKm, inclinationDeg, planes, perPlane, elevation, givenPhasing], at) => {
      const [minElevationDeg, phasing] = [
        elevation ?? ASSUMED_ELEVATION_DEG,
        givenPhasing ?? assumedPhasing(planes, Boolean(star)),
      ];
      const assumed = [
        ...(givenPhasing === undefined ? [`phasing ${phasing}`] : []),
        ...(elevation === undefined ? [`minimum elevation ${minElevationDeg}°`] : []),
      ];
      if (assumed.length) assumptions.push(`Shell ${at + 1}: ${listOf(assumed, 'and')} assumed.`);
      const hasTwin = rows.some(
        ([km, deg], other) => other !== at && km === altitudeKm && deg === inclinationDeg,
      );
      return {
        kind: 'walker' as const,
        name: `${altitudeKm} km ${inclinationDeg}°${hasTwin ? `, ${planes} planes` : ''}${assumed.length ? ' (part assumed)' : ''}`,
        ...(star && { pattern: 'star' as const, ...star }),
        altitudeKm,
        inclinationDeg,
        planes,
        phasing,
        satellites: planes * perPlane,
        beam: { minElevationDeg },
      };
    },
  );
  const coverage = needsWindow ? { gridDeg: 1, durationS: 86_400, stepS: 60 } : { gridDeg: 0.5 };
  return { name, notes: [SOURCE, remark ?? [], assumptions].flat().join('\n'), shells, coverage };
}
