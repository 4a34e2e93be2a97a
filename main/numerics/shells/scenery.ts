import { directionOf, toDeg, toRad } from '../../../app/basics/maths';
import { centreOfCell, coarsened, gridOf, type GroundPoint } from '../../../app/coverage/grid';
import { serviceSitesOf } from '../../../app/coverage/serviceArea';
import type { Mask, Scenery } from '../../../app/results';
import { kindOf } from '../../../app/shells/kinds';
import type { Design } from '../../../app/shells/shells';
import { maskOf } from '../geography/mask';
import { subSolarAt } from '../geography/sun';
import { groundTracks } from './groundTrack';

const MOST_CELLS = 300_000;
/** Places whose directions nearly cancel, as those of a band do, have no middle to look at. */
const LEAST_PULL = 0.3;
/** The cells of a service area that are enough to find its middle. */
const MOST_AVERAGED = 5000;

function middleOf(places: GroundPoint[]): GroundPoint | undefined {
  const total = [0, 0, 0];
  for (const { latDeg, lonDeg } of places)
    directionOf(toRad(latDeg), toRad(lonDeg)).forEach((part, axis) => (total[axis] += part));
  const [x, y, z] = total;
  return Math.hypot(x, y, z) > LEAST_PULL * places.length
    ? { latDeg: toDeg(Math.atan2(z, Math.hypot(x, y))), lonDeg: toDeg(Math.atan2(y, x)) }
    : undefined;
}

function placesOf({ grid, values }: Mask): GroundPoint[] {
  const cells: number[] = [];
  values.forEach((value, cell) => value && cells.push(cell));
  const stride = Math.ceil(cells.length / MOST_AVERAGED);
  return cells.filter((_, at) => at % stride === 0).map((cell) => centreOfCell(grid, cell));
}

/** From here most of the disc is in daylight, and the edge of the night shows. */
function morningAt(epoch: string): GroundPoint {
  return { latDeg: 20, lonDeg: toDeg(subSolarAt(Date.parse(epoch)).lonRad) - 55 };
}

function serviceAreaOf({ coverage }: Design): Mask | undefined {
  if (coverage.target?.sites) return undefined;
  const grid = gridOf(coarsened(coverage, MOST_CELLS));
  const values = maskOf(coverage.target ?? {}, grid).map((isInside) => 255 * isInside);
  const spansAll = (grid.rows + 1) * grid.cellDeg > 180 && (grid.columns + 1) * grid.cellDeg > 360;
  return spansAll && !values.includes(0) ? undefined : { grid, values };
}

export function sceneryOf(design: Design): Scenery {
  const serviceArea = serviceAreaOf(design);
  const sites = [...(design.sites ?? []), ...(serviceSitesOf(design.coverage) ?? [])];
  return {
    epoch: design.epoch,
    tracks: groundTracks(design, 0).filter(({ index }) => kindOf(design.shells[index]).hasOneTrack),
    serviceArea,
    sites,
    centre: middleOf(serviceArea ? placesOf(serviceArea) : sites) ?? morningAt(design.epoch),
  };
}
