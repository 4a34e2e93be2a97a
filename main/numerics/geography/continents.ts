import { chunksOf, modulo } from '../../../app/basics/maths';
import type { Area } from '../../../app/coverage/serviceArea';
import { boundsOf, encloses, sideOf, type Polygon, type Ring } from './polygons';

/** Europe ends at the Urals, taken as this meridian. */
const URALS_DEG = 60;

function ringOf(...degrees: number[]): Ring {
  return chunksOf(degrees, 2).map(([lonDeg, latDeg]) => [lonDeg, latDeg]);
}

/** Rough lines through seas and along borders. A country's landmass belongs to the first that holds its middle. */
// prettier-ignore
const OUTLINES: [name: string, outline: Ring][] = [
  ['Europe', ringOf(-32,36, -32,41, -25,63, -25,67, -12,69, 0,82, 70,83, 70,76, 60,72, 60,56, 45,52, 45,45, 29,42.5, 29,41.2, 26,40.2, 28.5,36.5, 28.5,34, 13,35.2, 12.3,37.5, 8,38, -6,35.9)],
  ['Africa', ringOf(-32,36, -6,35.9, 8,38, 12.3,37.5, 13,35.2, 34,32, 34.5,28, 43.4,12.5, 52,12, 65,0, 65,-40, -20,-40, -27,15)],
  ['South America', ringOf(-95,3, -78,5, -76,12.8, -62,12.8, -58,10, -25,0, -25,-59, -95,-59)],
  ['North America', ringOf(-95,3, -125,15, -140,48, -190,48, -190,55, -172,62, -172,64, -168.9,65, -168.9,85, 0,85, -32,41, -58,10)],
  ['Oceania', ringOf(110,-59, 110,-14, 130,-10, 141,-9.5, 141,0, 130,2, 130,15, 150,22, 205,30, 255,-20, 255,-59)],
  ['Asia', ringOf(25,0, 25,85, 192,85, 192,55, 150,20, 150,-15, 65,-15, 65,0)],
];

function continentOf([outer]: Polygon): string | undefined {
  const { south, north, west, east } = boundsOf(outer);
  const holds = (outline: Ring): boolean =>
    [-360, 0, 360].some((turn) =>
      encloses([outline], (west + east) / 2 + turn, (south + north) / 2),
    );
  return OUTLINES.find(([, outline]) => holds(outline))?.[0];
}

/** Russia's mainland is the one landmass that is cut in two. */
function landmassesOf({ name, polygons }: Area): Polygon[] {
  return polygons.flatMap((polygon): Polygon[] => {
    const { west, east } = boundsOf(polygon[0]);
    if (name !== 'Russia' || east - west < 90) return [polygon];
    const uralsDeg = west + modulo(URALS_DEG - west, 360);
    return ([-1, 1] as const).map((side) =>
      polygon.map((ring) => sideOf(ring, uralsDeg, side)).filter(({ length }) => length > 2),
    );
  });
}

export function continentsOf(countries: Area[]): Area[] {
  const landmasses = countries
    .flatMap(landmassesOf)
    .map((polygon) => ({ polygon, continent: continentOf(polygon) }));
  return OUTLINES.map(([name]) => ({
    name,
    polygons: landmasses
      .filter(({ continent }) => continent === name)
      .map(({ polygon }) => polygon),
  }));
}
