import { LRUCache } from 'lru-cache';
import { describePlace, formatLatitude, formatShort, listOf } from '../../../app/basics/format';
import { range } from '../../../app/basics/integers';
import { modulo } from '../../../app/basics/units';
import { describeRegion } from '../../../app/coverage/describe';
import { gridOf, regionWidthDeg, rowLatitudeDeg, type Grid } from '../../../app/coverage/grid';
import type { ServiceArea } from '../../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../../app/coverage/settings';
import { maskOf, placesIn } from './mask';
import { FINE_GRID_DEG, missedLand } from './missedLand';
import type { Ring } from './polygons';

const MOST_NAMED = 3;
/** A strip at the region's edge is worth a warning from this share of a cell, and of the region. */
const NOTABLE = { ofCell: 0.25, ofRegion: 0.01 };

function namesOf(names: string[]): string {
  const quoted = names.map((name) => `“${name}”`);
  return listOf(
    quoted.length > MOST_NAMED ? [...quoted.slice(0, 2), `${quoted.length - 2} more`] : quoted,
    'and',
  );
}

const isByCities = ({ weight, population }: ServiceArea): boolean =>
  weight === 'population' && !population;

/** A city is judged at its cell's centre, which says little of it where that may be half a footprint's radius away. */
export function cityWarnings(
  { target = {}, gridDeg }: CoverageSettings,
  footprintDeg: () => number,
): string[] {
  return isByCities(target) && gridDeg > FINE_GRID_DEG && Math.SQRT2 * gridDeg > footprintDeg()
    ? [
        `The grid is too coarse for the beam: cities are judged at the centres of ${formatShort(gridDeg)}° cells, and a footprint’s radius is ${formatShort(footprintDeg(), 1)}°. Use cells of ${FINE_GRID_DEG}° or less.`,
      ]
    : [];
}

function landWarnings(target: ServiceArea, grid: Grid): string[] {
  if (grid.cellDeg <= FINE_GRID_DEG || isByCities(target)) return [];
  const missed = [...missedLand(target, grid, maskOf(target, grid))];
  if (!missed.length) return [];
  return [
    `Part of the service area has no grid point: ${formatShort(grid.cellDeg)}° cells miss land of ${namesOf([...new Set(missed.map(({ name }) => name))])}, such as at ${describePlace(missed[0])}, where service may be worse. Use cells of ${FINE_GRID_DEG}° or less.`,
  ];
}

function bandWarnings({ bands = [] }: ServiceArea, grid: Grid): string[] {
  const latitudesDeg = range(grid.rows).map((row) => rowLatitudeDeg(grid, row));
  return bands
    .filter(
      ({ southDeg, northDeg }) =>
        !latitudesDeg.some((latDeg) => latDeg >= southDeg && latDeg <= northDeg),
    )
    .map(
      ({ southDeg, northDeg }) =>
        `Part of the service area has no grid point: no row of cells lies between ${formatLatitude(southDeg)} and ${formatLatitude(northDeg)}. Use smaller cells, or a region that holds this band.`,
    );
}

/** The grid takes whole cells only, and leaves what is over at the north and the east. */
function stripWarnings({ region, gridDeg }: CoverageSettings, grid: Grid): string[] {
  const sides = [
    ['northern', region.northDeg - region.southDeg, grid.rows],
    ['eastern', regionWidthDeg(region), grid.columns],
  ] as const;
  const strips = sides.flatMap(([side, spanDeg, cells]) => {
    const leftDeg = spanDeg - cells * gridDeg;
    return leftDeg >= Math.max(NOTABLE.ofCell * gridDeg, NOTABLE.ofRegion * spanDeg)
      ? `the ${side} ${formatShort(leftDeg, 2)}°`
      : [];
  });
  return strips.length
    ? [
        `Part of the service area has no grid point: ${formatShort(gridDeg)}° cells leave out ${listOf(strips, 'and')} of the region. Use a cell size that divides the region.`,
      ]
    : [];
}

function outsideWarnings(target: ServiceArea, { region }: CoverageSettings): string[] {
  const isOutside = ([lonDeg, latDeg]: Ring[number]): boolean =>
    latDeg < region.southDeg ||
    latDeg > region.northDeg ||
    modulo(lonDeg - region.westDeg, 360) > regionWidthDeg(region);
  const cut = placesIn(target).filter(({ polygons }) =>
    polygons.some(([shore]) => shore.some(isOutside)),
  );
  return cut.length
    ? [
        `Part of the service area has no grid point: the region, ${describeRegion(region)}, cuts off some of ${namesOf(cut.map(({ name }) => name))}. Widen the region to judge all of it.`,
      ]
    : [];
}

const known = new LRUCache<string, string[]>({ max: 8 });

/** The parts of the service area of which the grid says nothing. Sites are judged where they stand. */
export function gridWarnings(settings: CoverageSettings): string[] {
  const { target = {}, region, gridDeg } = settings;
  if (target.sites) return [];
  const [key, grid] = [JSON.stringify([target, region, gridDeg]), gridOf(settings)];
  const warnings = known.get(key) ?? [
    ...outsideWarnings(target, settings),
    ...landWarnings(target, grid),
    ...bandWarnings(target, grid),
    ...stripWarnings(settings, grid),
  ];
  known.set(key, warnings);
  return warnings;
}
