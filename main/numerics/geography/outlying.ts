import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { directionOf, sum, toRad } from '../../../app/basics/maths';
import { WIDEST_STRAIT_KM } from '../../../app/coverage/outlying';
import { sizeOf, type Polygon } from './polygons';

/** A group with more of the country is no outpost: Alaska is, and neither half of Malaysia. */
const LARGEST_OUTLYING_SHARE = 0.25;
const SHORE_STEP_KM = 25;

type Direction = ReturnType<typeof directionOf>;

function isWithin(km: number, a: Direction, b: Direction): boolean {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2 < (km / WGS84_RADIUS_KM) ** 2;
}

function shoreOf([outer]: Polygon): Direction[] {
  const shore: Direction[] = [];
  for (const [lonDeg, latDeg] of outer) {
    const own = directionOf(toRad(latDeg), toRad(lonDeg));
    if (!shore.length || !isWithin(SHORE_STEP_KM, own, shore[shore.length - 1])) shore.push(own);
  }
  return shore;
}

function groupsOf(polygons: Polygon[]): Polygon[][] {
  const left = new Map(polygons.map((polygon) => [polygon, shoreOf(polygon)]));
  const groups: Polygon[][] = [];
  for (const first of left) {
    const group = [first];
    left.delete(first[0]);
    for (const [, shore] of group)
      for (const [polygon, other] of left)
        if (other.some((a) => shore.some((b) => isWithin(WIDEST_STRAIT_KM, a, b)))) {
          group.push([polygon, other]);
          left.delete(polygon);
        }
    groups.push(group.map(([polygon]) => polygon));
  }
  return groups;
}

/** A country's landmasses, less the small groups that lie far from the rest. The largest group always stays. */
export function withoutOutlying(polygons: Polygon[]): Polygon[] {
  const groups = groupsOf(polygons);
  const sizes = groups.map((group) => sum(group.map(([outer]) => sizeOf(outer))));
  const least = Math.min(Math.max(...sizes), LARGEST_OUTLYING_SHARE * sum(sizes));
  return groups.filter((_, at) => sizes[at] >= least).flat();
}
