import type { Problem } from '../../../app/basics/errors';
import { clamp, modulo, range, wrapLongitudeDeg } from '../../../app/basics/maths';
import { memo } from '../../../app/basics/memo';
import { nearestWord } from '../../../app/basics/validation';
import { gridOf, regionWidthDeg } from '../../../app/coverage/grid';
import { HOME_ENDING, leavingOut, type Outlying } from '../../../app/coverage/outlying';
import {
  bandProblems,
  hasParts,
  serviceSitesOf,
  weightedAreaOf,
  type Area,
  type ServiceArea,
  type Site,
} from '../../../app/coverage/serviceArea';
import { WHOLE_GLOBE, type CoverageSettings, type Region } from '../../../app/coverage/settings';
import { problemAt, refusal } from '../../../app/messages/message';
import { countryNamed, countryNames } from './countries';
import { rowWeightsOf } from './ground';
import { maskOf, polygonsOf } from './mask';
import { addStandIns, FINE_GRID_DEG } from './missedLand';
import { peopleByCell } from './people';
import { boundsOf } from './polygons';

export function serviceAreaProblems({ countries = [] }: ServiceArea): Problem[] {
  return countries.flatMap((name, at) =>
    countryNamed(name)
      ? []
      : problemAt(['countries', at], 'unknown-country', name, nearestWord(name, countryNames())),
  );
}

const isInvalid = (target: ServiceArea): boolean =>
  serviceAreaProblems(target).length + bandProblems(target).length > 0;

/** A speck of land must still count in the extremes. */
const LEAST_WEIGHT = 1e-6;

/** How much each cell counts: its area or its people, and nothing outside the service area. */
export function cellWeights(target: ServiceArea, settings: CoverageSettings): Float32Array {
  const grid = gridOf(settings);
  const byArea = (): Float32Array => {
    const rowWeights = rowWeightsOf(grid, settings.earth);
    const inside = maskOf(target, grid);
    const standIns = addStandIns(target, grid, inside);
    const areas = new Float32Array(inside).map(
      (isInside, cell) => isInside * rowWeights[Math.floor(cell / grid.columns)],
    );
    for (const [cell, areaDeg2] of standIns)
      areas[cell] = Math.min(areas[cell], Math.max(LEAST_WEIGHT, areaDeg2 / grid.cellDeg ** 2));
    return areas;
  };
  const weights = target.weight === 'population' ? peopleByCell(target, settings) : byArea();
  if (weights.some((weight) => weight > 0)) return weights;
  throw target.weight === 'population'
    ? refusal(['coverage', 'target'], 'area-has-no-people', Boolean(target.population))
    : refusal(['coverage', 'target'], 'area-has-no-cell');
}

const knownWeights = memo<Float32Array>(4);

/** The weights of the cells, if the settings have a service area. */
export function weightsOf(settings: CoverageSettings): Float32Array | undefined {
  const target = weightedAreaOf(settings);
  return (
    target &&
    knownWeights([target, gridOf(settings), settings.earth], () => cellWeights(target, settings))
  );
}

/** The smallest box of whole degrees around a service area that has parts. */
function regionAround(target: ServiceArea): Region {
  const rings = polygonsOf(target).map(([outer]) => outer);
  const latitudes = [
    ...rings.flat().map(([, latDeg]) => latDeg),
    ...(target.bands ?? []).flatMap(({ southDeg, northDeg }) => [southDeg, northDeg]),
  ].sort((a, b) => a - b);
  const isUsed = new Uint8Array(360).fill(target.bands?.length ? 1 : 0);
  for (const { west, east } of rings.map(boundsOf))
    for (let degree = Math.floor(west); degree <= east; degree++) isUsed[modulo(degree, 360)] = 1;
  const freeFrom = (start: number): number =>
    range(360).findIndex((step) => isUsed[(start + step) % 360]);
  const widest = range(360).reduce((best, start) =>
    freeFrom(start) > freeFrom(best) ? start : best,
  );
  const [westDeg, eastDeg] = freeFrom(widest)
    ? [wrapLongitudeDeg(widest + freeFrom(widest)), wrapLongitudeDeg(widest)]
    : [-180, 180];
  return {
    southDeg: Math.floor(latitudes[0]),
    northDeg: Math.ceil(latitudes[latitudes.length - 1]),
    westDeg,
    eastDeg,
  };
}

const NOTABLE_STRETCH_DEG = 2;

/** Outlying land matters where it adds latitudes, as a drifting shell serves every longitude alike. */
export function outlyingOf({ target = {}, region }: CoverageSettings): Outlying | undefined {
  const countries = (target.countries ?? []).filter((name) => countryNamed(name + HOME_ENDING));
  if (!countries.length || target.sites || isInvalid(target)) return undefined;
  const latitudesOf = (own: ServiceArea): Outlying['whole'] => {
    const { southDeg, northDeg } = regionAround(own);
    return {
      southDeg: Math.max(southDeg, region.southDeg),
      northDeg: Math.min(northDeg, region.northDeg),
    };
  };
  const whole = latitudesOf(target);
  const home = latitudesOf({ ...target, countries: leavingOut({ countries }, target) });
  const stretchDeg = Math.max(home.southDeg - whole.southDeg, whole.northDeg - home.northDeg);
  return stretchDeg >= NOTABLE_STRETCH_DEG ? { countries, whole, home } : undefined;
}

/** A map of sites shows this much around each. */
const SURROUNDINGS_DEG = 20;

function surroundingsOf({ name, latDeg, lonDeg }: Site): Area {
  const corner = (side: number): [number, number] => [
    lonDeg + 2 * side * SURROUNDINGS_DEG,
    clamp(latDeg + side * SURROUNDINGS_DEG, -90, 90),
  ];
  return { name, polygons: [[[corner(-1), corner(1)]]] };
}

const FITTED_CELLS = 120_000;
const CELL_SIZES_DEG = [0.01, 0.02, 0.05, 0.1, 0.2, 0.25];

/** The settings with a region that just holds the service area, and cells to suit its size. */
export function fittedToServiceArea(settings: CoverageSettings): CoverageSettings {
  const { target = {} } = settings;
  const sites = serviceSitesOf(settings);
  const region = sites?.length
    ? regionAround({ areas: sites.map(surroundingsOf) })
    : hasParts(target) && !isInvalid(target)
      ? regionAround(target)
      : WHOLE_GLOBE;
  const squareDeg = regionWidthDeg(region) * (region.northDeg - region.southDeg);
  return {
    ...settings,
    region,
    gridDeg: CELL_SIZES_DEG.find((size) => squareDeg / size ** 2 <= FITTED_CELLS) ?? FINE_GRID_DEG,
  };
}
