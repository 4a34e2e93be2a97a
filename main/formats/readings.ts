import { FIELDS } from '../../app/basics/fields';
import {
  formatLatitude,
  formatLongitude,
  formatShort,
  NO_VALUE,
  plural,
} from '../../app/basics/format';
import { wrapLongitudeDeg } from '../../app/basics/maths';
import type { Area } from '../../app/coverage/serviceArea';
import { COLUMN_MEANINGS, type Meaning } from '../../app/files/importing';
import { kindOf, type GivenPattern } from '../../app/shells/kinds';
import { boundsOf } from '../numerics/geography/polygons';
import { altitudeKmOf, patternOf } from '../numerics/shells/patterns';
import type { Contents } from './recognise';

const MOST_READINGS = 8;

const angle = (degrees?: number): string =>
  degrees === undefined ? NO_VALUE : `${formatShort(degrees)}°`;

/** What a row gave beside the usual. */
function extrasOf(shell: GivenPattern): string {
  const given: Partial<Record<Meaning, unknown>> = { ...shell, ...shell.beam };
  const keys = [
    'nadirAngleDeg',
    'eccentricity',
    'perigeeDeg',
    'planeSpacingDeg',
    'raanDeg',
    'nodeLocalTimeH',
    'nodeLongitudeDeg',
    'phaseDeg',
  ] as const;
  return (
    keys
      .flatMap((key) =>
        given[key]
          ? `${COLUMN_MEANINGS[key]} ${formatShort(given[key] as number)}${FIELDS[key].unit}`
          : [],
      )
      .join(', ') || NO_VALUE
  );
}

function areaRow({ name, polygons }: Area): string[] {
  const { south, north, west, east } = boundsOf(polygons.flat(2));
  const holes = polygons.flat().length - polygons.length;
  return [
    `${name}: ${plural(polygons.length, 'polygon')}${holes ? `, ${plural(holes, 'hole')}` : ''}`,
    [south, north].map(formatLatitude).join(' to '),
    [west, east].map(wrapLongitudeDeg).map(formatLongitude).join(' to '),
    NO_VALUE,
  ];
}

/** The first shells or places as they were understood, under a row of headings. */
export function readingsOf(contents: Contents): string[][] | undefined {
  if (contents.content === 'shells' && contents.rows.length) {
    return [
      ['Shell', 'Pattern', 'Altitude', 'Inclination', 'Min. elevation', 'Also'],
      ...contents.rows
        .slice(0, MOST_READINGS)
        .map(({ shell }) => [
          shell.name ?? '',
          kindOf(shell).describe(shell),
          `${formatShort(altitudeKmOf(shell), 1)} km`,
          angle(patternOf(shell).inclinationDeg(shell)),
          angle(shell.beam.minElevationDeg),
          extrasOf(shell),
        ]),
    ];
  }
  if (!('sites' in contents)) return undefined;
  const rows = [
    ...('area' in contents && contents.area ? [areaRow(contents.area)] : []),
    ...contents.sites
      .slice(0, MOST_READINGS)
      .map(({ name, latDeg, lonDeg, ...rest }) => [
        name,
        formatLatitude(latDeg),
        formatLongitude(wrapLongitudeDeg(lonDeg)),
        (['heightM', 'minElevationDeg', 'demandGbps'] as const)
          .flatMap((key) =>
            rest[key] === undefined
              ? []
              : `${FIELDS[key].label} ${formatShort(rest[key], 1)}${FIELDS[key].unit.replace(/^\w/, ' $&')}`,
          )
          .join(', ') || NO_VALUE,
      ]),
  ];
  return rows.length ? [['Place', 'Latitude', 'Longitude', 'Also'], ...rows] : undefined;
}
