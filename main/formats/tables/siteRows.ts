import { groupedBy, modulo } from '../../../app/basics/maths';
import { check } from '../../../app/basics/validation';
import { siteSchema, type Horizon, type Site } from '../../../app/coverage/serviceArea';
import type { Reading } from '../ledger';
import { withoutUndefined } from '../values';
import { RowFault, soundOr, unlessFaulty, type CellReader } from './cells';
import type { Columns } from './columns';
import { azimuthIn } from './parts';
import type { SheetRow } from './sheet';

/** In order from north, which may be given as both 0° and 360°. */
function horizonOf(points: (number | undefined)[][]): Horizon {
  if (points.flat().includes(undefined))
    throw new RowFault('its mask lacks an azimuth or an elevation');
  const all = (points as Horizon).map(([azimuthDeg, deg]): Horizon[number] => [
    modulo(azimuthDeg, 360),
    deg,
  ]);
  return groupedBy(all, ([azimuthDeg]) => azimuthDeg)
    .map(([first, ...rest]) => {
      if (rest.some(([, deg]) => deg !== first[1]))
        throw new RowFault(`its mask has two elevations at an azimuth of ${first[0]}°`);
      return first;
    })
    .sort(([a], [b]) => a - b);
}

function siteIn(
  reader: CellReader,
  rows: SheetRow[],
  { parts, headings }: Columns,
  place: number,
): Site {
  const [row] = rows;
  const across = (parts.azimuthDeg ?? [])
    .map((at) => [azimuthIn(headings[at]), reader.number(row, 'minElevationDeg', at)])
    .filter(([, deg]) => deg !== undefined);
  const down =
    rows.length > 1
      ? rows.map((own) => [reader.number(own, 'azimuthDeg'), reader.number(own, 'minElevationDeg')])
      : [];
  const given = {
    name: reader.name(row, 'name') || `Site ${place + 1}`,
    latDeg: reader.coordinate(row, 'latDeg'),
    lonDeg: reader.coordinate(row, 'lonDeg'),
    minElevationDeg: down.length ? undefined : reader.number(row, 'minElevationDeg'),
    gsoAvoidanceDeg: reader.number(row, 'gsoAvoidanceDeg'),
    horizon: across.length + down.length ? horizonOf([...across, ...down]) : undefined,
    heightM: reader.number(row, 'heightM'),
    demandGbps: reader.number(row, 'demandGbps'),
  };
  const { value, problems } = check(siteSchema, withoutUndefined(given));
  return soundOr(value, problems);
}

/** The rows of each site of a mask by azimuth. A row that gives no place goes on with the site above it. */
function bySite(reader: CellReader, rows: SheetRow[]): SheetRow[][] {
  let [name, place] = ['', ''];
  return groupedBy(rows, (row) => {
    const own = (['latDeg', 'lonDeg', 'coordinates'] as const)
      .map((one) => reader.text(row, one))
      .join(' ')
      .trim();
    const ownName = reader.text(row, 'name');
    if (ownName && ownName !== name) [name, place] = [ownName, own];
    else if (own && own !== place) [name, place] = [ownName, own];
    return JSON.stringify([name, place]);
  });
}

export function sitesIn(
  reader: CellReader,
  rows: SheetRow[],
  columns: Columns,
  { ledger }: Reading,
): Site[] {
  const hasAzimuths = columns.mapping.azimuthDeg !== undefined;
  const sites = hasAzimuths ? bySite(reader, rows) : rows.map((row) => [row]);
  if (hasAzimuths && sites.some(({ length }) => length === 1))
    ledger.leave('The azimuth of a site that has one row, whose mask is the same all round.');
  if (sites.length < rows.length || columns.parts.azimuthDeg)
    ledger.assume(
      'A site’s elevations by azimuth are its terrain mask, which is linear between them.',
    );
  return sites.flatMap((own, at) =>
    unlessFaulty(own[0], ledger, () => siteIn(reader, own, columns, at)),
  );
}
