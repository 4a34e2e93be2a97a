import { formatDuration, formatPercent, formatShort, plural } from '../basics/format';
import { placesWhere } from '../basics/maths';
import { designsNamed } from '../basics/names';
import type { ComparedScenario } from '../requirements/judged';

const hasNoGap = ({ margin, coverage }: ComparedScenario): boolean =>
  margin && 'holds' in margin ? margin.holds : coverage.overall.continuousAreaPct === 100;

/** Whether each design does what is asked: every requirement, or with none, service without a gap. */
export function doesTheJob(design: ComparedScenario): boolean {
  return design.verdicts?.length ? design.verdicts.every(({ passes }) => passes) : hasNoGap(design);
}

/** Those that share the highest score. */
function leaders(
  designs: ComparedScenario[],
  score: (design: ComparedScenario) => number,
): ComparedScenario[] {
  const best = Math.max(...designs.map(score));
  return designs.filter((design) => score(design) >= best - 1e-9);
}

/** Where no design is without gaps: the one that comes nearest, by the figure that tells them apart. */
export function describeNearest(designs: ComparedScenario[]): string {
  const { overall } = leaders(designs, ({ coverage }) => coverage.overall.reachedAreaPct)[0]
    .coverage;
  if (!overall.reachedAreaPct) return 'No design covers any of the service area.';
  const sameReach = designs.every(
    ({ coverage }) =>
      coverage.revisit && overall.reachedAreaPct - coverage.overall.reachedAreaPct <= 0.5,
  );
  const key = designs.some(({ coverage }) => coverage.overall.continuousAreaPct)
    ? 'continuousAreaPct'
    : 'availabilityPct';
  const best = leaders(
    leaders(designs, ({ coverage }) =>
      sameReach ? -coverage.revisit!.maxGapS : coverage.overall[key],
    ),
    ({ coverage }) => -coverage.satellites,
  );
  const [{ coverage }] = best;
  const figure = sameReach
    ? `the longest revisit time is ${formatDuration(coverage.revisit!.maxGapS)}`
    : key === 'availabilityPct'
      ? `the mean availability is ${formatPercent(coverage.overall[key])} %`
      : `${formatPercent(coverage.overall[key])} % is always covered`;
  const names = designsNamed(placesWhere(designs, (design) => best.includes(design)));
  return `The nearest ${best.length > 1 ? 'are' : 'is'} ${names}: with ${plural(coverage.satellites, 'satellite')}, ${figure}.`;
}

/** A wider beam is worth more than most of what a design can choose, so a difference is pointed out. */
export function describeBeams(designs: ComparedScenario[]): string {
  const edgesDeg = designs.map(({ shells }) =>
    Math.min(...shells.map(({ minElevationDeg }) => minElevationDeg)),
  );
  if (!(Math.max(...edgesDeg) - Math.min(...edgesDeg) > 1) || !edgesDeg.every(Number.isFinite))
    return '';
  const [widest, narrowest] = [Math.min(...edgesDeg), Math.max(...edgesDeg)].map(
    (deg) => `${formatShort(deg, 1)}° for ${designsNamed([edgesDeg.indexOf(deg)])}`,
  );
  return `The beams differ: service ends at an elevation of ${widest}, and ${narrowest}.`;
}

/** A design that is served less of the time than this is for revisit, and its gaps are no news. */
const MOSTLY_SERVED_PCT = 50;

/** A demand or a link availability can be met while a place goes unserved for much of the time. */
export function describeGaps(availabilityPct: number, worstPct = 100): string | undefined {
  return worstPct < 100 && availabilityPct >= MOSTLY_SERVED_PCT
    ? `Coverage has gaps: geometric availability is ${formatPercent(availabilityPct)} % on average, and ${formatPercent(worstPct, 1)} % at the worst point.`
    : undefined;
}
