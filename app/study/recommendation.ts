// Which design a study recommends, and why.
import {
  capitalised,
  formatDuration,
  formatNumber,
  formatShort,
  listOf,
  plural,
  quoted,
} from '../basics/format';
import { groupedBy, placesWhere } from '../basics/maths';
import { designsNamed, letterOf } from '../basics/names';
import { describeWhere } from '../coverage/describe';
import { modelCaveat } from '../coverage/margin';
import type { ComparedScenario, Comparison } from '../requirements/judged';
import { numbered } from '../requirements/requirements';
import { describeNearest } from '../tables/designs';
import { describeMoney } from '../tables/prices';
import { prose } from '../tables/table';
import { arePriced, marginLeadKm, standingsOf, type Candidate } from './candidates';

export interface Recommendation {
  comparison: Comparison;
  designs: Candidate[];
  /** The places of those that meet every requirement, the recommended one first. */
  standings: number[];
  /** What a search for a budget sought. Its own ranking then stands in for the rule. */
  objective?: string;
}

export function recommend(
  comparison: Comparison,
  designs: Candidate[],
  objective?: string,
): Recommendation {
  if (!objective) return { comparison, designs, standings: standingsOf(designs) };
  const judged = designs.map((own) => ({
    ...own,
    passes: own.verdicts.every(({ passes }) => passes),
  }));
  const standings = placesWhere(judged, ({ passes }) => passes);
  return { comparison, designs: judged, standings, objective };
}

const hasRequirements = ({ designs }: Recommendation): boolean => designs[0].verdicts.length > 0;

/** No design covers any point all the time, and no requirement says what revisit would do. */
export const isUndecided = (study: Recommendation): boolean =>
  !hasRequirements(study) &&
  !study.objective &&
  study.comparison.scenarios.every(({ coverage }) => coverage.revisit);

export function describeRule(study: Recommendation): string {
  if (isUndecided(study)) return '';
  const { designs, objective } = study;
  const able = hasRequirements(study) || objective ? 'meet every requirement' : 'leave no gap';
  const choice = objective ?? (arePriced(designs) ? 'the lowest cost' : 'the fewest satellites');
  return prose(
    !hasRequirements(study) &&
      !objective &&
      'No requirement is set, so continuous coverage is taken as the requirement.',
    designs.length > 1 && `Of the designs that ${able}, the one with ${choice} is recommended.`,
    designs.length > 1 && !designs[0].isRanked && 'A tie goes to the wider coverage margin.',
    designs.length > 1 &&
      !objective &&
      (arePriced(designs)
        ? 'Cost is the present value.'
        : 'With prices, the lowest cost would decide.'),
  );
}

function describeFleet({ shells, coverage }: ComparedScenario): string {
  const altitudesKm = shells.map(({ altitudeKm }) => altitudeKm);
  const ends = [Math.min(...altitudesKm), Math.max(...altitudesKm)].map((km) => formatNumber(km));
  const inShells = shells.length > 1 ? ` in ${shells.length} shells` : '';
  const height = shells.length ? ` at ${[...new Set(ends)].join(' to ')} km` : '';
  const tilt =
    shells.length === 1 ? `, inclined at ${formatShort(shells[0].inclinationDeg, 2)}°` : '';
  return `${plural(coverage.satellites, 'satellite')}${inShells}${height}${tilt}`;
}

function describeJob(study: Recommendation, at: number): string {
  const { scenarios, settings } = study.comparison;
  if (hasRequirements(study)) return 'meets every requirement';
  const [{ margin }, where] = [scenarios[at], describeWhere(settings)];
  return margin && 'holds' in margin
    ? `is proved${modelCaveat(settings)} to cover ${where} without a gap`
    : `shows no gap over ${where} in this sample`;
}

/** Designs that fail alike share a sentence. */
function describeFailures(study: Recommendation): string {
  const { designs } = study;
  const failedOf = (at: number): number[] =>
    placesWhere(designs[at].verdicts, (one) => !one.passes);
  const looksCovered = (at: number): boolean =>
    !hasRequirements(study) && designs[at].figures.continuousAreaPct === 100;
  const failing = placesWhere(designs, ({ passes }) => !passes);
  return prose(
    ...groupedBy(failing, (at) => `${failedOf(at).join()} ${looksCovered(at)}`).map((own) => {
      const s = own.length > 1 ? '' : 's';
      const fault = hasRequirements(study)
        ? `fail${s} ${numbered(failedOf(own[0]))}`
        : `leave${s} gaps${looksCovered(own[0]) ? ', which the proof finds between the grid points' : ''}`;
      return `${designs.length > 1 ? capitalised(designsNamed(own)) : 'The design'} ${fault}.`;
    }),
  );
}

function describeRevisits({ comparison: { scenarios, settings } }: Recommendation): string {
  const each = scenarios.map(
    ({ coverage }, at) =>
      `${formatDuration(coverage.revisit!.maxGapS)}${scenarios.length > 1 ? ` for ${letterOf(at)}` : ''}`,
  );
  return `The longest revisit time over ${describeWhere(settings)} is ${listOf(each, 'and')}.`;
}

/** What the study comes to. */
export function headlineOf(study: Recommendation): string {
  const { comparison, designs, standings } = study;
  if (isUndecided(study)) return describeRevisits(study);
  const winner = standings.at(0);
  const where = describeWhere(comparison.settings);
  const job = hasRequirements(study) ? `every requirement over ${where}` : undefined;
  if (winner === undefined && designs.length === 1)
    return `This design is not recommended, as it does not ${job ? `meet ${job}` : `cover ${where} without a gap`}.`;
  if (winner === undefined)
    return `No design ${job ? `meets ${job}` : `covers ${where} without a gap`}, so none is recommended.`;
  const { name, figures, prices } = designs[winner];
  const span = prices?.missionYears ? ` over ${formatShort(prices.missionYears)} years` : '';
  const cost =
    figures.cost === undefined
      ? ''
      : `, for ${describeMoney(figures.cost, prices)}${span}${prices?.discountPct ? ' (present value)' : ''}`;
  const fleet = `${describeFleet(comparison.scenarios[winner])}${cost}`;
  return designs.length === 1 && !study.objective
    ? `This design ${describeJob(study, winner)}, with ${fleet}.`
    : `Design ${letterOf(winner)}, ${quoted(name)}, is recommended: ${fleet}.`;
}

function describeLead(study: Recommendation): string {
  const { designs, standings, objective } = study;
  const [winner, next] = standings as [number, number?];
  const name = capitalised(designsNamed([winner]));
  if (objective) return `${name} has ${objective} that the search found.`;
  if (next === undefined) return `Only ${designsNamed([winner])} ${describeJob(study, winner)}.`;
  const [{ figures: own, prices }, { figures: other }] = [designs[winner], designs[next]];
  const [job, rival] = [describeJob(study, winner), designsNamed([next])];
  if (arePriced(designs) && own.cost! < other.cost!) {
    const saving = other.cost! - own.cost!;
    return `${name} ${job}, and costs ${describeMoney(saving, prices)} (${formatShort((100 * saving) / other.cost!, 1)} %) less than ${rival}, the runner-up.`;
  }
  const asDear = arePriced(designs) ? ' at the same cost,' : '';
  const fewer = other.satellites - own.satellites;
  if (fewer > 0)
    return `${name} ${job},${asDear} with ${formatNumber(fewer)} ${fewer > 1 ? 'satellites' : 'satellite'} fewer than ${rival}, the runner-up.`;
  const leadKm = marginLeadKm(designs[winner], designs[next]);
  const isEqual = (at: number): boolean =>
    designs[at].figures.satellites === own.satellites &&
    (!arePriced(designs) || designs[at].figures.cost === own.cost) &&
    (leadKm > 0 || !marginLeadKm(designs[winner], designs[at]));
  const equals = standings
    .slice(1)
    .filter(isEqual)
    .sort((a, b) => a - b);
  const outcome = leadKm
    ? `but ${designsNamed([winner])} has ${equals.length > 1 ? 'at least ' : ''}${formatShort(leadKm, 1)} km more coverage margin`
    : 'and they are tied';
  return `${name} ${job}. So ${equals.length > 1 ? 'do' : 'does'} ${designsNamed(equals)},${asDear} with as many satellites, ${outcome}.`;
}

export function groundsOf(study: Recommendation): string {
  const { designs, standings, comparison } = study;
  if (isUndecided(study))
    return designs.length > 1
      ? 'No design is recommended, as the scenarios have no requirement, such as a revisit time, to choose by.'
      : '';
  if (standings.length)
    return designs.length > 1 ? prose(describeLead(study), describeFailures(study)) : '';
  return hasRequirements(study) || designs.length === 1
    ? describeFailures(study)
    : describeNearest(comparison.scenarios);
}
