import type { Meaning } from '../../../app/files/importing';
import { ANOMALIES, NODES } from './orbitClaims';

/** What one row stands for. */
export type RowKind = 'sites' | 'shells' | 'planes' | 'satellites';

const SIZES: Meaning[] = [
  'altitudeKm',
  'semiMajorAxisKm',
  'apogeeKm',
  'apogeeRadiusKm',
  'periodS',
  'revolutionsPerDay',
];

/** A local time with no inclination is that of a sun-synchronous orbit. */
const TILTS: Meaning[] = ['inclinationDeg', 'nodeLocalTimeH', 'descendingTimeH'];

/** A table must have one of each group. */
export const NEEDS: Record<RowKind, Meaning[][]> = {
  sites: [
    ['latDeg', 'coordinates'],
    ['lonDeg', 'coordinates'],
  ],
  shells: [
    [...TILTS, 'walker'],
    ['satellites', 'perPlane', 'walker'],
    [...SIZES, 'revolutions'],
    ['planes', 'perPlane', 'revolutions', 'walker'],
  ],
  planes: [TILTS, SIZES],
  satellites: [TILTS, SIZES],
};

const OF_A_PATTERN: Meaning[] = ['pattern', 'nodeSpreadDeg', 'planeSpacingDeg', 'days'];
/** Meanings that a kind of row has no use for. */
export const IDLE: Record<RowKind, Meaning[]> = {
  sites: [],
  shells: ['planeNumber', 'epoch', 'theory', 'frame'],
  planes: OF_A_PATTERN,
  satellites: [...OF_A_PATTERN, 'phasing', 'inPlaneSpacingDeg'],
};

export function rowKindOf(taken: Partial<Record<Meaning, unknown>>): RowKind {
  const has = (...meanings: Meaning[]): boolean => meanings.some((one) => taken[one]);
  const isOfShells =
    has('planes', 'walker', 'revolutions') ||
    (has('satellites') && has('perPlane') && !has('planeNumber'));
  if (isOfShells) return 'shells';
  if (has('satellites', 'perPlane')) return has('planeNumber', ...NODES) ? 'planes' : 'shells';
  return has(...ANOMALIES) ? 'satellites' : 'shells';
}
