import { formatLatitude, formatNumber, listOf } from '../basics/format';
import type { RadialGap } from '../shells/figures';
import { tableOf, type Column, type Table } from './table';

/** The height between shells that the paper takes as safe (§3.1). */
export const PAPER_RADIAL_GAP_KM = 5;

const COLUMNS: Column[] = [
  { key: 'lower', label: 'Lower shell' },
  { key: 'upper', label: 'Upper shell' },
  { key: 'gapKm', label: 'Smallest gap', unit: 'km', format: 2 },
  { key: 'latDeg', label: 'At latitude', unit: '°', format: 0 },
  { key: 'meanGapKm', label: 'Between mean altitudes', unit: 'km', format: 2 },
];
const MOST_NAMED = 3;
/** Shells that are nearer than this all but cross. */
const GRAZING_KM = 1;

export function radialGapTable(gaps: RadialGap[]): Table {
  const table = tableOf('Radial gaps', COLUMNS, gaps, ({ gapKm }) => ({
    marks: {
      gapKm:
        gapKm < PAPER_RADIAL_GAP_KM
          ? { tone: 'warning', note: gapKm ? `under ${PAPER_RADIAL_GAP_KM} km` : 'they cross' }
          : undefined,
    },
  }));
  return {
    ...table,
    caption:
      'At equal latitude, with each shell held on its frozen orbit in J2 to J4. An eccentric orbit whose perigee rotates occupies all altitudes from perigee to apogee.',
  };
}

export function describeCrossings(gaps: RadialGap[]): string | undefined {
  const crossed = gaps.filter(({ gapKm }) => gapKm < GRAZING_KM);
  const named = crossed
    .slice(0, MOST_NAMED)
    .map(
      ({ lower, upper, latDeg, gapKm }) =>
        `${lower} and ${upper} ${gapKm ? `come within ${formatNumber(gapKm, 2)} km` : 'cross'} at ${formatLatitude(Math.round(latDeg))}`,
    );
  const more =
    crossed.length > MOST_NAMED ? [`${formatNumber(crossed.length - MOST_NAMED)} more pairs`] : [];
  return crossed.length
    ? `These shells are not separated in altitude: ${[...named, ...more].join('; ')}.`
    : undefined;
}

export function describeNesting(gaps: RadialGap[]): string | undefined {
  if (!gaps.length || describeCrossings(gaps)) return undefined;
  const sizes = gaps.map(({ gapKm }) => gapKm);
  const named = sizes.length > MOST_NAMED ? [Math.min(...sizes)] : sizes;
  const figures = named.map((km) => formatNumber(km, 1));
  return `The shells are separated in altitude: at every latitude they are at least ${listOf(figures, 'and')} km apart.`;
}
