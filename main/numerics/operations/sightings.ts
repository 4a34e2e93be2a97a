import { clamp, range, sum } from '../../../app/basics/maths';
import type { Site } from '../../../app/coverage/serviceArea';
import { meanFoldOf } from '../../../app/coverage/step';
import { Survival } from '../../../app/coverage/survival';
import { countOf, satelliteCount, type Design } from '../../../app/shells/shells';
import { serviceFinder } from '../access/siteIndex';
import { activeShells, fleetsOf } from '../shells/models';
import type { Tick } from '../tick';
import { samplePlaces, spreadTimesS } from './rollOut';

const PLACES = { most: 2000, fewest: 250 };
const FEWEST_TIME_STEPS = 24;
/** Satellites placed, sightings kept, and samples: a few tenths of a second. */
const [MOST_PLACED, MOST_SEEN, MOST_SAMPLES] = [1.5e6, 4e5, 2.5e5];

/** A short window has few time steps, and then more places make up for them. */
function sampleOf(design: Design): { places: Site[]; timesS: number[] } {
  const samples = Math.min(MOST_SAMPLES, MOST_SEEN / Math.max(1, meanFoldOf(activeShells(design))));
  const timesFor = (places: number): number[] => {
    const affordable = Math.min(MOST_PLACED / satelliteCount(design), samples / places);
    return spreadTimesS(design, Math.max(FEWEST_TIME_STEPS, Math.floor(affordable)));
  };
  const { length } = timesFor(2 * Math.sqrt(samples));
  const places = samplePlaces(
    design,
    clamp(Math.floor(samples / length), PLACES.fewest, PLACES.most),
  );
  return { places, timesS: timesFor(places.length) };
}

/**
 * Which satellites serve each of a seeded sample of places and times. The geometry is done once,
 * and the service of any part of the fleet is then a count.
 */
export class Sightings {
  readonly samples: number;
  /** Sample s is served by `seen[starts[s]]` up to `seen[starts[s + 1]]`, as numbers in the whole fleet. */
  readonly starts: Int32Array;
  readonly seen: Int32Array;
  /** For each shell of the scenario, the number of its first satellite. One more follows the last. */
  readonly firsts: number[];
  /** What the n-th satellite in view adds to the chance of service, as a share of all samples. */
  readonly worth: Float64Array;

  constructor(design: Design, tick: Tick) {
    const counts = design.shells.map((shell) => (shell.enabled ? countOf(shell) : 0));
    this.firsts = range(counts.length + 1).map((at) => sum(counts.slice(0, at)));
    const { places, timesS } = sampleOf(design);
    const inView = places.map((): number[] => []);
    const finders = fleetsOf(design).map((fleet) => {
      const [find, first] = [
        serviceFinder(fleet, places, design, false),
        this.firsts[fleet.shellIndex],
      ];
      return (timeS: number) => find(timeS, (place, k) => void inView[place].push(first + k));
    });
    const [starts, seen] = [[0], [] as number[]];
    let mostInView = 0;
    timesS.forEach((timeS, step) => {
      tick(step / timesS.length);
      for (const find of finders) find(timeS);
      for (const own of inView) {
        for (const satellite of own) seen.push(satellite);
        starts.push(seen.length);
        mostInView = Math.max(mostInView, own.length);
        own.length = 0;
      }
    });
    this.samples = starts.length - 1;
    [this.starts, this.seen] = [Int32Array.from(starts), Int32Array.from(seen)];
    const survival = new Survival(design.coverage.requiredFold, design.coverage.failedPct);
    this.worth = Float64Array.from(range(mostInView + 1), (fold) =>
      fold ? (survival.chanceAt(fold) - survival.chanceAt(fold - 1)) / this.samples : 0,
    );
  }

  /** For each satellite of a shell, the samples that it serves. */
  servedBy(index: number): number[][] {
    const { starts, seen, firsts } = this;
    const served = range(firsts[index + 1] - firsts[index]).map((): number[] => []);
    for (let sample = 0; sample < this.samples; sample++)
      for (let at = starts[sample]; at < starts[sample + 1]; at++)
        if (seen[at] >= firsts[index] && seen[at] < firsts[index + 1])
          served[seen[at] - firsts[index]].push(sample);
    return served;
  }

  /** Visits each gain in availability with its day, given the day on which each satellite of the fleet starts to serve. */
  forEachGain(arrivalDays: Float64Array, visit: (day: number, share: number) => void): void {
    const { starts, seen, worth } = this;
    let matter = worth.length - 1;
    while (matter > 0 && !worth[matter]) matter--;
    const earliest = new Float64Array(matter + 1);
    for (let sample = 0; sample < this.samples; sample++) {
      let kept = 0;
      for (let at = starts[sample]; at < starts[sample + 1]; at++) {
        const day = arrivalDays[seen[at]];
        let place = kept;
        for (; place > 0 && earliest[place - 1] > day; place--)
          earliest[place] = earliest[place - 1];
        earliest[place] = day;
        if (kept < matter) kept++;
      }
      for (let fold = 1; fold <= kept; fold++)
        if (worth[fold]) visit(earliest[fold - 1], worth[fold]);
    }
  }
}
