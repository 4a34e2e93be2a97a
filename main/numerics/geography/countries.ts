import { feature } from 'topojson-client';
import atlas from 'world-atlas/countries-50m.json?raw';
import { getOrAdd, wrapLongitudeDeg } from '../../../app/basics/maths';
import { HOME_ENDING } from '../../../app/coverage/outlying';
import type { Area } from '../../../app/coverage/serviceArea';
import { continentsOf } from './continents';
import { withoutOutlying } from './outlying';
import { sizeOf, type Ring } from './polygons';

interface Country {
  properties: { name: string };
  geometry:
    { type: 'Polygon'; coordinates: Ring[] } | { type: 'MultiPolygon'; coordinates: Ring[][] };
}

let states: Area[] | undefined;
let byName: Map<string, Area> | undefined;
const homes = new Map<Area, Area>();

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

/** Natural Earth's countries at 1:50 million. */
function allStates(): Area[] {
  if (states) return states;
  const topology = JSON.parse(atlas) as Parameters<typeof feature>[0];
  const { features } = feature(topology, topology.objects.countries) as unknown as {
    features: Country[];
  };
  return (states = features.map(({ properties: { name }, geometry }) => ({
    name,
    polygons: (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates).map(
      (rings) => rings.map(flattened),
    ),
  })));
}

/** The countries, their mainlands and the continents, by lower-case name. */
function countries(): Map<string, Area> {
  if (byName) return byName;
  const areas = allStates();
  const all = [...areas, ...areas.flatMap(mainlandOf), ...continentsOf(areas)];
  return (byName = new Map(all.map((area) => [area.name.toLowerCase(), area])));
}

/** A country without its outlying land, if it has any. It is found when first asked for, as most runs need none. */
function homeOf(state?: Area): Area | undefined {
  if (!state || !allStates().includes(state)) return undefined;
  const home = getOrAdd(homes, state, () => ({
    name: state.name + HOME_ENDING,
    polygons: withoutOutlying(state.polygons),
  }));
  return home.polygons.length < state.polygons.length ? home : undefined;
}

export function countryNames(): string[] {
  return [...countries().values(), ...allStates().flatMap((state) => homeOf(state) ?? [])]
    .map(({ name }) => name)
    .sort((a, b) => a.localeCompare(b, 'en'));
}

export function countryNamed(name: string): Area | undefined {
  const key = name.trim().toLowerCase();
  return key.endsWith(HOME_ENDING)
    ? homeOf(countries().get(key.slice(0, -HOME_ENDING.length)))
    : countries().get(key);
}
