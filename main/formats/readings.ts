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
import { COLUMN_MEANINGS, MOST_READINGS, type Meaning } from '../../app/files/importing';
import { kindOf, type GivenPattern } from '../../app/shells/kinds';
import type { OrbitList } from '../../app/shells/list';
import { boundsOf } from '../numerics/geography/polygons';
import { altitudeKmOf, patternOf } from '../numerics/shells/patterns';
import { inclinationAtAltitudeDeg } from '../numerics/shells/resolved';
import type { Contents } from './recognise';

const angle = (degrees?: number): string =>
  degrees === undefined ? NO_VALUE : `${formatShort(degrees)}°`;

/** What a row gave beside the usual. */
function extrasOf(given: Partial<Record<Meaning, unknown>>): string {
  const keys = [
    'nadirAngleDeg',
    'gsoAvoidanceDeg',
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
          ? `${COLUMN_MEANINGS[key]} ${formatShort(given[key] as number, key === 'eccentricity' ? 6 : 3)}${FIELDS[key].unit.replace(/^\w/, ' $&')}`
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
    east - west > 359.999
      ? 'All round'
      : [west, east].map(wrapLongitudeDeg).map(formatLongitude).join(' to '),
    NO_VALUE,
  ];
}

function shellRow(shell: GivenPattern): string[] {
  return [
    shell.name ?? '',
    kindOf(shell).describe(shell),
    `${formatShort(altitudeKmOf(shell), 1)} km`,
    angle(patternOf(shell).inclinationDeg(shell)),
    angle(shell.beam.minElevationDeg),
    extrasOf({ ...shell, ...shell.beam }),
  ];
}

function listRows({ name, orbits, beam }: OrbitList): string[][] {
  return orbits
    .slice(0, MOST_READINGS)
    .map((orbit, at) => [
      orbit.name ?? `${name} ${at + 1}`,
      'Listed orbit',
      `${formatShort(orbit.altitudeKm, 1)} km`,
      angle(inclinationAtAltitudeDeg(orbit)),
      angle(beam.minElevationDeg),
      extrasOf({ ...orbit, ...beam }),
    ]);
}

/** The first shells or places as they were understood, under a row of headings. */
export function readingsOf(contents: Contents): string[][] | undefined {
  const shells =
    contents.content === 'shells'
      ? contents.rows
      : contents.content === 'orbits'
        ? contents.groups
        : [];
  if (shells.length)
    return [
      ['Shell', 'Pattern', 'Altitude', 'Inclination', 'Min. elevation', 'Also'],
      ...shells
        .slice(0, MOST_READINGS)
        .flatMap(({ shell }) => (shell.kind === 'list' ? listRows(shell) : [shellRow(shell)]))
        .slice(0, MOST_READINGS),
    ];
  if (!('sites' in contents)) return undefined;
  const rows = [
    ...('area' in contents && contents.area ? [areaRow(contents.area)] : []),
    ...contents.sites.slice(0, MOST_READINGS).map(({ name, latDeg, lonDeg, ...rest }) => [
      name,
      formatLatitude(latDeg),
      formatLongitude(wrapLongitudeDeg(lonDeg)),
      (['heightM', 'minElevationDeg', 'demandGbps'] as const)
        .flatMap((key) =>
          rest[key] === undefined
            ? []
            : `${FIELDS[key].label} ${formatShort(rest[key], key === 'demandGbps' ? 6 : 1)}${FIELDS[key].unit.replace(/^\w/, ' $&')}`,
        )
        .concat(rest.horizon ? `Terrain mask at ${plural(rest.horizon.length, 'azimuth')}` : [])
        .join(', ') || NO_VALUE,
    ]),
  ];
  return rows.length ? [['Name', 'Latitude', 'Longitude', 'Also'], ...rows] : undefined;
}
