import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { clamp, range, SECONDS_PER_YEAR } from '../../../app/basics/maths';
import { serviceSitesOf, type Site } from '../../../app/coverage/serviceArea';
import { timeStepsOf } from '../../../app/coverage/settings';
import { meanFoldOf } from '../../../app/coverage/step';
import { Survival } from '../../../app/coverage/survival';
import { satelliteCount, type Design } from '../../../app/shells/shells';
import { serviceFinder } from '../access/siteIndex';
import { samplePointsOf } from '../search/families/samplePoints';
import { activeShells, fleetsOf } from '../shells/models';
import type { Tick } from '../tick';

export interface RollOutRequest {
  design: Design;
  /** For each shell of the scenario, the first date on which each satellite serves. One that is absent serves from the start. */
  firstDates: (Int32Array | undefined)[];
  dates: number;
  timesS: number[];
}

const MOST_PLACES = 2000;
const TIME_STEPS = { most: 4000, fewest: 200 };
/** Satellites placed and contacts found: a few seconds. */
const WORK = 3.6e7;

/** Places that each stand for an equal share of the service area. */
export function samplePlaces({ coverage }: Design, count = MOST_PLACES): Site[] {
  return (
    serviceSitesOf(coverage) ??
    samplePointsOf(coverage, count).map((place) => ({ ...place, name: '' }))
  );
}

export function sampleTimesS(design: Design, places: number): number[] {
  const count = clamp(
    Math.floor(WORK / (satelliteCount(design) + places * meanFoldOf(activeShells(design)))),
    TIME_STEPS.fewest,
    TIME_STEPS.most,
  );
  return spreadTimesS(design, count);
}

/** Some of the window's own time steps, or in steady-state mode seeded ones over ten years, in which shells slide past one another. */
export function spreadTimesS(design: Design, count: number): number[] {
  const generator = xoroshiro128plus(1);
  generator.jump();
  const shares = range(count).map(() => uniformFloat64(generator));
  if (design.coverage.mode === 'long-run')
    return shares.map((share) => 10 * SECONDS_PER_YEAR * share);
  const { steps, stepS } = timeStepsOf(design.coverage);
  return (
    steps <= count
      ? range(steps)
      : shares.map((share, at) => Math.floor(((at + share) * steps) / count))
  ).map((step) => step * stepS);
}

/**
 * For each place and then each date, the time steps of service that the date adds. At one instant a place
 * is served from the date of its n-th earliest satellite, so one pass gives every date.
 */
export function rollOut(
  { design, firstDates, dates, timesS }: RollOutRequest,
  tick: Tick,
): Float64Array {
  const { requiredFold, failedPct } = design.coverage;
  const [places, survival] = [samplePlaces(design), new Survival(requiredFold, failedPct)];
  const gains = new Float64Array(places.length * dates);
  const contacts: number[][] = range(dates).map(() => []);
  const finders = fleetsOf(design).map((fleet) => {
    const [find, own] = [serviceFinder(fleet, places, design, false), firstDates[fleet.shellIndex]];
    return (timeS: number) => find(timeS, (place, k) => void contacts[own?.[k] ?? 0].push(place));
  });
  const folds = new Int32Array(places.length);
  timesS.forEach((timeS, step) => {
    tick(step / timesS.length);
    for (const find of finders) find(timeS);

    folds.fill(0);
    contacts.forEach((own, date) => {
      for (const place of own) {
        const fold = ++folds[place];

        gains[place * dates + date] += survival.chanceAt(fold) - survival.chanceAt(fold - 1);
      }
      own.length = 0;
    });
  });
  return gains;
}
