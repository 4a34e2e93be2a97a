import type { Site } from '../../../app/coverage/serviceArea';
import { timeStepsOf } from '../../../app/coverage/settings';
import { addTime, Survival } from '../../../app/coverage/survival';
import type { Design } from '../../../app/shells/shells';
import { foldCounter } from '../access/siteIndex';
import { fleetsOf } from '../shells/models';
import type { Tick } from '../tick';
import { emptyCells, type Cells, type SiteCoverage } from './figures';
import { steadyStateAtSites } from './steady-state/band';
import { independentGroups } from './steady-state/refusals';
import { resetTallies, StepTally, TALLY_WORDS, tallyFold } from './time-stepped/tally';

/** Time steps are followed in runs of at most this many, whose sums fit a tally. */
const RUN_STEPS = 2 ** 10;

function steppedAtSites(design: Design, sites: Site[], tick: Tick): SiteCoverage {
  const { requiredFold, failedPct } = design.coverage;
  const survival = new Survival(requiredFold, failedPct);
  const [expected, timeByFold] = [new Float64Array(sites.length), [0]];
  const { steps, stepS } = timeStepsOf(design.coverage);
  const foldsAt = foldCounter(fleetsOf(design, stepS), sites, design);
  const total = new StepTally(emptyCells(sites.length, 'window') as Required<Cells>);
  for (let first = 0; first < steps; first += RUN_STEPS) {
    const tallies = new Int32Array(sites.length * TALLY_WORDS);
    resetTallies(tallies);
    for (let step = first; step < Math.min(steps, first + RUN_STEPS); step++) {
      tick(step / steps);
      foldsAt(step * stepS).forEach((fold, at) => {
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

/** The figures of a design's own mode at the sites themselves, a cell for each. */
export function coverageAtSites(
  { design, sites }: { design: Design; sites: Site[] },
  tick: Tick,
): SiteCoverage {
  return design.coverage.mode === 'window'
    ? steppedAtSites(design, sites, tick)
    : steadyStateAtSites(independentGroups(design), sites, design.coverage, tick);
}
