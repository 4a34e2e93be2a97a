import { badInput } from '../../../app/basics/errors';
import { formatNumber } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { clamp, sum, toRad, wrapLongitudeDeg } from '../../../app/basics/maths';
import { check, quote, validate } from '../../../app/basics/validation';
import { areaSchema, siteSchema, type Area, type Site } from '../../../app/coverage/serviceArea';
import type { Meaning } from '../../../app/files/importing';
import type { Polygon } from '../../numerics/geography/polygons';
import { cellOf, isObject, linesOf } from '../json';
import { Ledger, type Reading } from '../ledger';
import { RowFault, soundOr, unlessFaulty } from '../tables/cells';
import { nameRank, readHeading } from '../tables/headings';
import { refuseIfTooManySites } from '../tables/tableLimits';
import { unitOf } from '../tables/units';
import { numberOf } from '../values';
import { fromNamedSystem, type ToDegrees } from './projection';
import { onOneSheet } from './rings';

/** A GeoJSON feature or geometry, whichever format held it. */
export interface Feature {
  line: number;
  node: unknown;
  toDegrees?: ToDegrees;
}

export interface Places {
  sites: Site[];
  /** All the polygons together. */
  area?: Area;
}

type Geometry = Record<'type' | 'coordinates', unknown>;
type Position = [lonDeg: number, latDeg: number, heightM?: number];

const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const SITE_PROPERTIES: Meaning[] = ['name', 'minElevationDeg', 'heightM', 'demandGbps'];

function positionOf(given: unknown, { toDegrees }: Feature): Position {
  const [x, y, z] = itemsOf(given).map((value) => numberOf(cellOf(value)));
  const [lonDeg, latDeg] = toDegrees && Number.isFinite(x + y) ? toDegrees([x, y]) : [x, y];
  if (!Number.isFinite(lonDeg + latDeg))
    throw new RowFault(`${quote(given ?? null)} is not a longitude and a latitude`);
  if (Math.abs(lonDeg) > 1080 || Math.abs(latDeg) > 1080)
    throw badInput(
      `has coordinates such as ${quote([x, y])}, which are not degrees, and does not name their system. Save it in WGS-84 (EPSG:4326).`,
    );
  if (Math.abs(latDeg) > 90.000001)
    throw new RowFault(`${quote([x, y])} has a latitude past 90°; the longitude must come first`);
  return [Number(lonDeg.toFixed(9)), clamp(Number(latDeg.toFixed(9)), -90, 90), z];
}

/** An edge is halved until the straight line in degrees passes this near its middle, but at most so many times. */
const BENDS = { withinDeg: 0.01, halvings: 10 };

/** A ring's corners in degrees. A straight edge of a projected map bends, and so gains corners. */
function cornersOf(ring: unknown[], feature: Feature): Position[] {
  const corners = ring.map((own) => positionOf(own, feature));
  if (!feature.toDegrees) return corners;
  type End = [given: number[], place: Position];
  let room = LIMITS.areaCorners;
  const between = (from: End, to: End, halvings: number): Position[] => {
    const given = [0, 1].map((axis) => (from[0][axis] + to[0][axis]) / 2);
    const [[fromLon, fromLat], [toLon, toLat], place] = [
      from[1],
      to[1],
      positionOf(given, feature),
    ];
    const eastDeg = wrapLongitudeDeg(place[0] - fromLon - wrapLongitudeDeg(toLon - fromLon) / 2);
    const offDeg = Math.hypot(
      eastDeg * Math.cos(toRad(place[1])),
      place[1] - (fromLat + toLat) / 2,
    );
    if (!halvings || offDeg < BENDS.withinDeg || room-- < 0) return [];
    return [
      ...between(from, [given, place], halvings - 1),
      place,
      ...between([given, place], to, halvings - 1),
    ];
  };
  const ends = corners.map((place, at): End => [itemsOf(ring[at]).map(Number), place]);
  return ends.flatMap((end, at) => [
    ...(at ? between(ends[at - 1], end, BENDS.halvings) : []),
    end[1],
  ]);
}

/** A point's name, mask and height, from the properties whose keys are sure to mean them. */
function detailsOf(properties: [string, unknown][], ledger: Ledger): Partial<Site> {
  const details: Record<string, string | number> = {};
  for (const [key, value] of properties.sort(([a], [b]) => nameRank(a) - nameRank(b))) {
    const { meanings, isSure, unit, unread } = readHeading(key);
    const [meaning, ...others] = meanings.filter(
      (one) => SITE_PROPERTIES.includes(one) && (!unit || unit.measures === unitOf(one)?.measures),
    );
    const number = numberOf(cellOf(value));
    const isRead =
      meaning && !others.length && (isSure || unit) && !unread.length && !(meaning in details);
    if (!cellOf(value)) continue;
    if (!isRead || (meaning !== 'name' && Number.isNaN(number)))
      ledger.leaveNamed('Properties', key);
    else if (meaning === 'name') details.name = cellOf(value).trim().slice(0, LIMITS.nameLength);
    else
      details[meaning] = unit
        ? Number(((number * unit.size) / unitOf(meaning)!.size).toPrecision(12))
        : number;
    if (isRead && meaning === 'heightM' && !unit) ledger.assume(`${quote(key)} is in m.`);
  }
  return details;
}

function geometriesIn(node: unknown): Geometry[] {
  if (!isObject(node)) return [];
  const { type, coordinates, geometry, geometries } = node;
  if (typeof type === 'string' && type.startsWith('Multi'))
    return itemsOf(coordinates).map((own) => ({ type: type.slice(5), coordinates: own }));
  return coordinates
    ? [{ type, coordinates }]
    : [geometry, ...itemsOf(geometries)].flatMap(geometriesIn);
}

/** Points become sites, and polygons one area, with their own name if they share one. */
export function placesOf(name: string, features: Feature[], { options, ledger }: Reading): Places {
  const sites: Site[] = [];
  const polygons: Polygon[] = [];
  const names = new Set<string>();
  const take = (feature: Feature, { type, coordinates }: Geometry): void => {
    const { node } = feature;
    const properties =
      isObject(node) && isObject(node.properties) ? Object.entries(node.properties) : [];
    if (type === 'Point') {
      const [lonDeg, latDeg, heightM] = positionOf(coordinates, feature);
      if (heightM) ledger.assume('A point’s third coordinate is its height in metres.');
      const { value, problems } = check(siteSchema, {
        name: `Site ${sites.length + 1}`,
        latDeg,
        lonDeg: Math.abs(lonDeg) > 360 ? wrapLongitudeDeg(lonDeg) : lonDeg,
        ...(heightM ? { heightM } : {}),
        ...detailsOf(properties, ledger),
      });
      return refuseIfTooManySites(sites.push(soundOr(value, problems)));
    }
    if (type === 'LineString') ledger.offer('pointsAs');
    const isBoundary = type === 'LineString' && options.pointsAs === 'area';
    if (isBoundary) ledger.assume('Each line is the boundary of a polygon.');
    else if (type !== 'Polygon')
      throw new RowFault(`a ${quote(type ?? 'shape')} is neither a point nor a polygon`);
    const rings = (isBoundary ? [coordinates] : itemsOf(coordinates)).map((ring) =>
      cornersOf(itemsOf(ring), feature),
    );
    if (!rings.length || rings.some((ring) => ring.length < 3))
      throw new RowFault('a ring has fewer than three corners');
    for (const [key, value] of properties) {
      if (/^name$/i.test(key) && cellOf(value).trim()) names.add(cellOf(value).trim());
      else ledger.leaveNamed('Properties', key);
    }
    if (rings[0].some(([, , heightM]) => heightM))
      ledger.leave('The heights of polygons’ corners.');
    polygons.push(
      onOneSheet(
        rings.map((ring) => ring.map(([lonDeg, latDeg]) => [lonDeg, latDeg])),
        ledger,
      ),
    );
  };
  for (const feature of features) {
    const geometries = geometriesIn(feature.node);
    if (!geometries.length)
      ledger.skip({ line: feature.line, reason: 'it has no point or polygon' });
    for (const geometry of geometries)
      unlessFaulty({ line: feature.line, cells: [] }, ledger, () => take(feature, geometry));
  }
  const corners = sum(polygons.flat().map(({ length }) => length));
  if (corners > LIMITS.areaCorners)
    throw badInput(
      `has ${formatNumber(corners)} corners and the limit is ${formatNumber(LIMITS.areaCorners)}; simplify it first.`,
    );
  if (names.size > 1) for (const own of names) ledger.leaveNamed('Names of polygons', own);
  const title = names.size === 1 ? [...names][0].slice(0, LIMITS.nameLength) : name;
  return {
    sites,
    area: polygons.length ? validate(areaSchema, { name: title, polygons }) : undefined,
  };
}

export function geoJsonFeatures(text: string, json: unknown, ledger: Ledger): Feature[] {
  const lines = linesOf(text, json);
  const { features = json, ...around } = isObject(json) ? json : {};
  if (features !== json)
    for (const key of Object.keys(around))
      if (key !== 'type' && key !== 'crs') ledger.leaveNamed('Keys', key);
  const toDegrees = fromNamedSystem(around.crs, ledger);
  return [features]
    .flat()
    .map((node: unknown) => ({ line: lines.get(node) ?? 1, node, toDegrees }));
}
