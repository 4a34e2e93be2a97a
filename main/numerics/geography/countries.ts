import { feature } from 'topojson-client';
import atlas from 'world-atlas/countries-50m.json?raw';
import { wrapLongitudeDeg } from '../../../app/basics/units';
import type { Area } from '../../../app/coverage/target';
import { continentsOf } from './continents';
import { sizeOf, type Ring } from './polygons';

interface Country {
  properties: { name: string };
  geometry:
    { type: 'Polygon'; coordinates: Ring[] } | { type: 'MultiPolygon'; coordinates: Ring[][] };
}

let byName: Map<string, Area> | undefined;

/** The atlas's rings run on a sphere. On a flat map they must not jump at the antimeridian. */
function flattened(ring: Ring): Ring {
  let lonDeg = ring[0][0];
  const flat: Ring = ring.map(([next, latDeg]) => [
    (lonDeg += wrapLongitudeDeg(next - lonDeg)),
    latDeg,
  ]);
  const circlesPole = Math.abs(lonDeg - ring[0][0]) > 180;
  return circlesPole ? [...flat, [lonDeg, -90], [ring[0][0], -90]] : flat;
}

/** The largest landmass of a country that has several. */
function mainlandOf({ name, polygons }: Area): Area[] {
  const sizes = polygons.map(([outer]) => sizeOf(outer));
  const largest = polygons[sizes.indexOf(Math.max(...sizes))];
  return polygons.length > 1 ? [{ name: `${name} (mainland)`, polygons: [largest] }] : [];
}

/** Natural Earth's countries at 1:50 million, their mainlands and the continents, by lower-case name. */
function countries(): Map<string, Area> {
  if (byName) return byName;
  const topology = JSON.parse(atlas) as Parameters<typeof feature>[0];
  const { features } = feature(topology, topology.objects.countries) as unknown as {
    features: Country[];
  };
  const areas = features.map(({ properties: { name }, geometry }) => ({
    name,
    polygons: (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates).map(
      (rings) => rings.map(flattened),
    ),
  }));
  const all = [...areas, ...areas.flatMap(mainlandOf), ...continentsOf(areas)];
  return (byName = new Map(all.map((area) => [area.name.toLowerCase(), area])));
}

export function countryNames(): string[] {
  return [...countries().values()].map(({ name }) => name).sort((a, b) => a.localeCompare(b, 'en'));
}

export function countryNamed(name: string): Area | undefined {
  return countries().get(name.trim().toLowerCase());
}
