import { sum, toRad } from '../../../app/basics/maths';
import type { Area } from '../../../app/coverage/serviceArea';

export type Polygon = Area['polygons'][number];
export type Ring = Polygon[number];

/** Bounds in degrees, with east never below west. */
export interface Box {
  south: number;
  north: number;
  west: number;
  east: number;
}

export type Edge = [fromLon: number, fromLat: number, toLon: number, toLat: number];

export function boundsOf(ring: Ring): Box {
  const box = { south: Infinity, north: -Infinity, west: Infinity, east: -Infinity };
  for (const [lonDeg, latDeg] of ring) {
    box.south = Math.min(box.south, latDeg);
    box.north = Math.max(box.north, latDeg);
    box.west = Math.min(box.west, lonDeg);
    box.east = Math.max(box.east, lonDeg);
  }
  return box;
}

export function edgesOf(ring: Ring): Edge[] {
  return ring.map((corner, at) => [...corner, ...ring[(at + 1) % ring.length]]);
}

/** The part of an edge that lies in a box, if any. */
export function clipped(edge: Edge, { south, north, west, east }: Box): Edge | undefined {
  const isApart =
    (edge[0] < west && edge[2] < west) ||
    (edge[0] > east && edge[2] > east) ||
    (edge[1] < south && edge[3] < south) ||
    (edge[1] > north && edge[3] > north);
  if (isApart) return undefined;
  const [lon, lat, across, up] = [edge[0], edge[1], edge[2] - edge[0], edge[3] - edge[1]];

  const [atWest, atEast] = across ? [(west - lon) / across, (east - lon) / across] : [0, 1];
  const [atSouth, atNorth] = up ? [(south - lat) / up, (north - lat) / up] : [0, 1];
  const from = Math.max(0, Math.min(atWest, atEast), Math.min(atSouth, atNorth));
  const to = Math.min(1, Math.max(atWest, atEast), Math.max(atSouth, atNorth));
  return from > to
    ? undefined
    : [lon + from * across, lat + from * up, lon + to * across, lat + to * up];
}

/** By the even-odd rule. */
export function encloses(polygon: Polygon, lonDeg: number, latDeg: number): boolean {
  let isInside = false;
  for (const ring of polygon) {
    for (let at = 0, last = ring.length - 1; at < ring.length; last = at++) {
      const [from, to] = [ring[last], ring[at]];
      if (from[1] > latDeg === to[1] > latDeg) continue;
      if (lonDeg < from[0] + ((to[0] - from[0]) * (latDeg - from[1])) / (to[1] - from[1]))
        isInside = !isInside;
    }
  }
  return isInside;
}

/** In proportion to the area on the ground. */
export function sizeOf(ring: Ring): number {
  return Math.abs(
    sum(
      edgesOf(ring).map(
        ([lon, lat, toLon, toLat]) => (toLon - lon) * Math.sin(toRad((lat + toLat) / 2)),
      ),
    ),
  );
}

/** What lies to the west (−1) or the east (1) of a meridian. */
export function sideOf(ring: Ring, meridianDeg: number, side: 1 | -1): Ring {
  const isKept = (lonDeg: number): boolean => side * (lonDeg - meridianDeg) >= 0;
  return edgesOf(ring).flatMap(([lon, lat, toLon, toLat]): Ring => {
    const own: Ring = isKept(lon) ? [[lon, lat]] : [];
    return isKept(lon) === isKept(toLon)
      ? own
      : [...own, [meridianDeg, lat + ((toLat - lat) * (meridianDeg - lon)) / (toLon - lon)]];
  });
}
