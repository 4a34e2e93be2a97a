import { addTime, Survival } from '../../../app/coverage/survival';
import type { Site } from '../../../app/coverage/target';
import { windowOf } from '../../../app/coverage/window';
import type { Flight } from '../../../app/shells/shells';
import { daylightOf } from '../geography/sun';
import { fleetsOf } from '../shells/models';
import type { Tick } from '../tick';
import { emptyCells, type Cells, type SiteCoverage } from './figures';
import { longRunAtSites } from './long-run/band';
import { independentGroups } from './long-run/refusals';
import { serviceFinder } from './siteIndex';
import { resetTallies, TALLY_WORDS, tallyFold, WindowTally } from './window/tally';

/** Instants are followed in runs of at most this many, whose sums fit a tally. */
const RUN_STEPS = 2 ** 10;

function windowAtSites(flight: Flight, sites: Site[], tick: Tick): SiteCoverage {
  const { earth, requiredFold, failedPct } = flight.coverage;
  const survival = new Survival(requiredFold, failedPct);
  const [expected, timeByFold] = [new Float64Array(sites.length), [0]];
  const { steps, stepS } = windowOf(flight.coverage);
  const daylightAt = daylightOf(flight);
  const finders = fleetsOf(flight, stepS).map((fleet) => serviceFinder(fleet, sites, earth));
  const total = new WindowTally(emptyCells(sites.length, 'window') as Required<Cells>);
  for (let first = 0; first < steps; first += RUN_STEPS) {
    const tallies = new Int32Array(sites.length * TALLY_WORDS);
    resetTallies(tallies);
    for (let step = first; step < Math.min(steps, first + RUN_STEPS); step++) {
      tick(step / steps);
      const folds = new Int32Array(sites.length);
      for (const find of finders) find(step * stepS, (site) => folds[site]++);
      sites.forEach((site, at) => {
        const fold = folds[at] && daylightAt(site, step * stepS) >= 0 ? folds[at] : 0;
        tallyFold(tallies, at, fold, requiredFold, 1);
        expected[at] += survival.chanceAt(fold);
        addTime(timeByFold, fold, 1);
      });
    }
    total.append(tallies);
  }
  const cells = total.finish(steps, stepS);
  if (failedPct)
    cells.availabilityPct.set(expected.map((served) => survival.asPct(served / steps)));
  return { cells, timeByFold };
}

/** The figures of a flight's own mode at the sites themselves, a cell for each. */
export function coverageAtSites(
  { flight, sites }: { flight: Flight; sites: Site[] },
  tick: Tick,
): SiteCoverage {
  return flight.coverage.mode === 'window'
    ? windowAtSites(flight, sites, tick)
    : longRunAtSites(independentGroups(flight), sites, flight.coverage, tick);
}
