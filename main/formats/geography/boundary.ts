// A list of points as the corners of an area.
import { badInput } from '../../../app/basics/errors';
import { groupedBy } from '../../../app/basics/maths';
import { validate } from '../../../app/basics/validation';
import { areaSchema, type Area, type Site } from '../../../app/coverage/serviceArea';
import { edgesOf, type Edge, type Ring } from '../../numerics/geography/polygons';
import type { Reading } from '../ledger';
import { onOneSheet } from './rings';

/** Every pair of edges is tried, which takes too long for more. Points in no order cross at once. */
const MOST_CHECKED = 3000;

function cross([ax, ay, bx, by]: Edge, [cx, cy, dx, dy]: Edge): boolean {
  const side = (x: number, y: number): number => (bx - ax) * (y - ay) - (by - ay) * (x - ax);
  return side(cx, cy) * side(dx, dy) < 0;
}

function refuseIfTangled(ring: Ring): void {
  const edges = edgesOf(ring).slice(0, MOST_CHECKED);
  edges.forEach((edge, at) => {
    const other = edges.findIndex(
      (own, before) => before < at && cross(edge, own) && cross(own, edge),
    );
    if (other >= 0)
      throw badInput(
        `has a boundary that crosses itself, after its points ${other + 1} and ${at + 1}. List the points in order round the area.`,
      );
  });
}

/** The area that the points enclose, if the user asks for one, or if they are nameless and end where they began. */
export function areaOfPoints(
  name: string,
  sites: Site[],
  { options, ledger }: Reading,
): Area | undefined {
  if (!sites.length) return undefined;
  const [first, last] = [sites[0], sites[sites.length - 1]];
  const isNameless = sites.every(
    (site) => /^(Site )?\d+$/.test(site.name) || site.name === first.name,
  );
  const isClosed = sites.length > 3 && first.latDeg === last.latDeg && first.lonDeg === last.lonDeg;
  const use =
    options.pointsAs ?? (isClosed && isNameless && !options.areGateways ? 'area' : 'sites');
  if (sites.length > 2) ledger.offer('pointsAs', use);
  if (use === 'sites') return undefined;
  const named = groupedBy(sites, (site) => site.name);
  const isByName = named.every(({ length }) => length > 2);
  if (sites.length < 3) throw badInput('has fewer than three points, so it encloses no area.');
  const polygons = (isByName ? named : [sites]).map((own) =>
    onOneSheet([own.map(({ lonDeg, latDeg }) => [lonDeg, latDeg])], ledger),
  );
  for (const [ring] of polygons) refuseIfTangled(ring);
  ledger.assume(
    `The points are the corners of ${polygons.length > 1 ? 'a polygon for each name' : 'one area'}, in order.`,
  );
  if (sites.some((site) => Object.keys(site).length > 3) || !(isByName || isNameless))
    ledger.leave('Every value of a corner except its coordinates.');
  return validate(areaSchema, {
    name: isByName && named.length === 1 ? first.name : name,
    polygons,
  });
}
