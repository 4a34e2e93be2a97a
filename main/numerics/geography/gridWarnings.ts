import { modulo, range } from '../../../app/basics/maths';
import { memo } from '../../../app/basics/memo';
import { gridOf, regionWidthDeg, rowLatitudeDeg, type Grid } from '../../../app/coverage/grid';
import type { ServiceArea } from '../../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../../app/coverage/settings';
import { message, type Message } from '../../../app/messages/message';
import { maskOf, placesIn } from './mask';
import { FINE_GRID_DEG, missedLand } from './missedLand';
import type { Ring } from './polygons';

/** A strip at the region's edge is worth a warning from this share of a cell, and of the region. */
const NOTABLE = { ofCell: 0.25, ofRegion: 0.01 };

const isByCities = ({ weight, population }: ServiceArea): boolean =>
  weight === 'population' && !population;

/** A city is judged at its cell's centre, which says little of it where that may be half a footprint's radius away. */
export function cityWarnings(
  { target = {}, gridDeg }: CoverageSettings,
  footprintDeg: () => number,
): Message[] {
  return isByCities(target) && gridDeg > FINE_GRID_DEG && Math.SQRT2 * gridDeg > footprintDeg()
    ? [message('grid-coarse-for-cities', gridDeg, footprintDeg(), FINE_GRID_DEG)]
    : [];
}

function landWarnings(target: ServiceArea, grid: Grid): Message[] {
  if (grid.cellDeg <= FINE_GRID_DEG || isByCities(target)) return [];
  const missed = [...missedLand(target, grid, maskOf(target, grid))];
  if (!missed.length) return [];
  const [names, [{ latDeg, lonDeg }]] = [[...new Set(missed.map(({ name }) => name))], missed];
  return [message('grid-misses-land', grid.cellDeg, names, { latDeg, lonDeg }, FINE_GRID_DEG)];
}

function bandWarnings({ bands = [] }: ServiceArea, grid: Grid): Message[] {
  const latitudesDeg = range(grid.rows).map((row) => rowLatitudeDeg(grid, row));
  return bands
    .filter(
      ({ southDeg, northDeg }) =>
        !latitudesDeg.some((latDeg) => latDeg >= southDeg && latDeg <= northDeg),
    )
    .map(({ southDeg, northDeg }) => message('grid-misses-band', southDeg, northDeg));
}

/** The grid takes whole cells only, and leaves what is over at the north and the east. */
function stripWarnings({ region, gridDeg }: CoverageSettings, grid: Grid): Message[] {
  const stripDeg = (spanDeg: number, cells: number): number => {
    const leftDeg = spanDeg - cells * gridDeg;
    return leftDeg >= Math.max(NOTABLE.ofCell * gridDeg, NOTABLE.ofRegion * spanDeg) ? leftDeg : 0;
  };
  const northDeg = stripDeg(region.northDeg - region.southDeg, grid.rows);
  const eastDeg = stripDeg(regionWidthDeg(region), grid.columns);
  return northDeg || eastDeg ? [message('grid-leaves-strips', gridDeg, northDeg, eastDeg)] : [];
}

function outsideWarnings(target: ServiceArea, { region }: CoverageSettings): Message[] {
  const isOutside = ([lonDeg, latDeg]: Ring[number]): boolean =>
    latDeg < region.southDeg ||
    latDeg > region.northDeg ||
    modulo(lonDeg - region.westDeg, 360) > regionWidthDeg(region);
  const cut = placesIn(target).filter(({ polygons }) =>
    polygons.some(([shore]) => shore.some(isOutside)),
  );
  const names = cut.map(({ name }) => name);
  return cut.length ? [message('region-cuts-area', region, names)] : [];
}

const known = memo<Message[]>(8);

/** The parts of the service area of which the grid says nothing. Sites are judged where they stand. */
export function gridWarnings(settings: CoverageSettings): Message[] {
  const { target = {}, region, gridDeg } = settings;
  if (target.sites) return [];
  const grid = gridOf(settings);
  return known([target, region, gridDeg], () => [
    ...outsideWarnings(target, settings),
    ...landWarnings(target, grid),
    ...bandWarnings(target, grid),
    ...stripWarnings(settings, grid),
  ]);
}
