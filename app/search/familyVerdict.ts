import {
  formatDuration,
  formatNumber,
  formatPercent,
  formatShort,
  formatTimeOfDay,
  listOf,
  listOfFew,
  plural,
  quoted,
} from '../basics/format';
import { letterOf } from '../basics/names';
import {
  describeOsculatingMargin,
  describeSpare,
  formatMarginSize,
  modelCaveat,
} from '../coverage/margin';
import { meritOf, type MeritName } from '../merits';
import { gatewaysOf } from '../requirements/missions';
import { foldAskedBy, needsProof, requiredFigures } from '../requirements/requirements';
import type { Scenario } from '../scenario/schema';
import { FAMILIES, type Contender, type Family } from '../scenario/searchSettings';
import { isChain } from '../shells/chain';
import { isDesigned, type GivenPattern } from '../shells/kinds';
import { areOfSeveralOrbits, countOf, describeShells } from '../shells/shells';
import { describeGaps } from '../tables/designs';
import { describeBorrowed, describeMoney } from '../tables/prices';
import { formatCell, prose } from '../tables/table';
import type { Best, FamilyOutcome } from './familyState';
import { rank, RANKINGS } from './ranking';

const NOUNS: Record<Family, string> = {
  ...FAMILIES,
  chain: 'chain',
  slots: 'chain with chosen slots',
};

function describeDesign({ scenario, planes, altitudeKm }: Best): string {
  const shells = scenario.shells.filter(isDesigned);
  const heightOf = (shell: GivenPattern): string =>
    isChain(shell) ? '' : ` and ${formatShort(shell.altitudeKm, 1)} km`;
  const hours = shells.length === 1 ? shells[0].nodeLocalTimeH : undefined;
  const orbits = areOfSeveralOrbits(shells)
    ? shells.map((shell) => describeShells([shell]) + heightOf(shell)).join(', with ')
    : `${describeShells(shells)}${hours === undefined ? '' : ` (ascending at ${formatTimeOfDay(hours)})`} and ${formatShort(altitudeKm, 1)} km`;
  return `${orbits}, in ${plural(planes, 'plane')}`;
}

/** The figures that were required of a design, and for a revisit search its revisit. Its limits on spacing and count are left out. */
export function missionFiguresOf(
  { aim }: FamilyOutcome,
  { verdicts }: Pick<Best, 'verdicts'>,
): MeritName[] {
  const required = requiredFigures(verdicts.map(({ requirement }) => requirement));
  const limits: MeritName[] = ['satellites', 'minSeparationKm', 'radialGapKm', 'cost'];
  return [...new Set([...(aim === 'revisit' ? ['maxGapS' as const] : []), ...required])].filter(
    (name) => !limits.includes(name),
  );
}

/** What the full analysis gave for each of those. It samples places and times, and so proves nothing. */
function describeSampled(outcome: FamilyOutcome, best: Best): string | undefined {
  const measured = missionFiguresOf(outcome, best).map((name) => {
    const { label, unit } = meritOf(name);
    const value = measuredOf(best, name);
    return `${label.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase())} ${formatCell(value, meritOf(name))}${unit && Number.isFinite(value) ? ` ${unit}` : ''}`;
  });
  const unreached = outcome.aim === 'revisit' && best.figures.reachedAreaPct < 100;
  return measured.length
    ? `The full analysis gives: ${measured.join('; ')}. That is sampled in place and time, not proved.${unreached ? ` ${formatPercent(100 - best.figures.reachedAreaPct)} % of the area is never served.` : ''}`
    : undefined;
}

/** By its requirement's own terms, if it has one. */
export function measuredOf(
  { verdicts, figures }: Pick<Best, 'verdicts' | 'figures'>,
  name: MeritName,
): number | undefined {
  return (
    verdicts.find(({ requirement: own }) => !own.byStage && requiredFigures([own]).includes(name))
      ?.measured ?? figures[name]
  );
}

const [TIGHT_KM, ROOMY_KM] = [1, 20];

/** How tightly the design must be held, and what to ask for if that is hard. */
function describeStationKeeping({ toleranceKm, shrinkKm = 0, figures }: Best): string | undefined {
  if (toleranceKm === undefined) return undefined;
  const isByApproach = toleranceKm < (figures.marginKm ?? 0) - shrinkKm;
  if (toleranceKm >= (isByApproach ? ROOMY_KM : TIGHT_KM)) return undefined;
  const box = toleranceKm
    ? `must keep within ±${formatMarginSize(toleranceKm)} km of its slot`
    : 'must keep exactly to its slot';
  const advice = `, which is hard; ask for a wider ${isByApproach ? 'closest approach' : 'margin'} to ease that`;
  return `${isByApproach ? 'To stay clear of the others, each' : 'Each'} satellite ${box}${toleranceKm < TIGHT_KM ? advice : ''}.`;
}

function describeService({
  scenario,
  osculatingMarginKm,
  verdicts,
  figures: { marginKm = -Infinity, continuousAreaPct, availabilityPct },
}: Best): string {
  const withFailures = verdicts.flatMap(({ requirement: own, measured = 0 }) =>
    own.kind === 'coverage' && own.failedPct
      ? `With ${formatShort(own.failedPct)} % out, ${own.areaPct < 100 ? `${formatShort(own.areaPct)} % of the places get` : 'the worst place gets'} ${formatPercent(measured)} % of the time.`
      : [],
  );
  const it = withFailures.length ? `${withFailures.join(' ')} With none out, it` : 'It';
  const { requiredFold } = scenario.coverage;
  const isOtherFold = verdicts.some(
    ({ requirement }) => (foldAskedBy(requirement) ?? requiredFold) !== requiredFold,
  );
  return marginKm >= 0
    ? prose(
        `${it} is proved${modelCaveat(scenario.coverage)} to have no gap${isOtherFold ? ` in ${requiredFold}-fold coverage` : ''}, ${describeSpare(marginKm)}.`,
        osculatingMarginKm !== undefined && describeOsculatingMargin(osculatingMarginKm),
      )
    : `${it} has gaps: the average place is covered ${formatPercent(availabilityPct)} % of the time, and ${formatPercent(continuousAreaPct)} % of the places always are.`;
}

/** Whether a design that was proved on another model has gaps on osculating orbits over WGS-84. */
export function failsOnTrueModel({ osculatingMarginKm = 0 }: Best): boolean {
  return osculatingMarginKm < 0;
}

/** Every design that was judged in full, in the order of the ranking: each family's best, and the alternatives. */
export function judgedDesigns({ families, easier, others }: FamilyOutcome): (Best & Contender)[] {
  const leaders = families.flatMap(({ family, shells, isStacked, best }) =>
    best ? [{ family, shells, isStacked, ...best }] : [],
  );
  return others
    ? [...leaders, ...others].sort((a, b) => rank(RANKINGS.families.cheapest, a, b))
    : [...leaders, ...(easier ? [easier] : [])];
}

/** So many more satellites than the winner's still make a fair offer. */
export const FEW_MORE = 1.1;
const MUCH_LOOSER = 3;

function describeRoom(own: Best): string {
  if (failsOnTrueModel(own)) return ', but has gaps on osculating orbits';
  return own.toleranceKm ? `, each held to ±${formatMarginSize(own.toleranceKm)} km` : '';
}

/** How a design does at what the search seeks. */
function describeStanding({ aim }: FamilyOutcome, { figures }: Best): string {
  const { marginKm = -1, availabilityPct, maxGapS, reachedAreaPct } = figures;
  if (aim === 'revisit')
    return reachedAreaPct < 100
      ? 'leaves places unserved'
      : `waits up to ${formatDuration(maxGapS!)}`;
  return marginKm >= 0
    ? `has a margin of ${formatMarginSize(marginKm)} km`
    : `covers ${formatPercent(availabilityPct)} % of the time`;
}

/** What each further shell gains over the best with fewer. */
function describeFurtherShells(outcome: FamilyOutcome): string | undefined {
  const mixes = outcome.families
    .filter(({ shells, isStacked }) => shells && !isStacked)
    .sort((a, b) => a.shells! - b.shells!);
  let fewer = outcome.families.find(({ shells, best }) => !shells && best?.passes)?.best;
  const isFewest = outcome.aim === 'fewest';
  const first =
    fewer &&
    (isFewest
      ? `One shell takes ${plural(fewer.figures.satellites, 'satellite')}.`
      : `One shell ${describeStanding(outcome, fewer)}.`);
  const rest = mixes.map(({ shells, best, wasSearched, method }) => {
    if (!wasSearched) return `${shells} shells: ${method}`;
    if (!best?.passes) return `No design of ${shells} shells was found that does better.`;
    if (!isFewest) return `The best of ${shells} shells ${describeStanding(outcome, best)}.`;
    const [{ satellites }, before] = [best.figures, fewer?.figures.satellites];
    fewer = best;
    const saving =
      before &&
      ` That saves ${formatNumber(before - satellites)}, or ${formatShort(100 * (1 - satellites / before), 1)} %.`;
    return `${shells} shells take ${formatNumber(satellites)}.${saving ?? ''}`;
  });
  return mixes.length ? prose(first, ...rest) : undefined;
}

function describeRivals(outcome: FamilyOutcome): string | undefined {
  const { aim, families } = outcome;
  const [{ best }, ...others] = families.filter(({ shells }) => !shells);
  const rivals = others
    .filter(({ wasSearched }) => wasSearched)
    .map(({ family, best: own }) => {
      if (!own?.passes)
        return own
          ? `the best ${NOUNS[family]} found falls short`
          : `no ${NOUNS[family]} was found`;
      const { satellites } = own.figures;
      if (aim === 'fewest')
        return `the best ${NOUNS[family]} found needs ${satellites === best!.figures.satellites ? 'as many' : formatNumber(satellites)}`;
      return `the best ${NOUNS[family]} found ${describeStanding(outcome, own)}`;
    });
  return rivals.length ? `Of the other families, ${listOf(rivals, 'and')}.` : undefined;
}

function describeGateways(design: Scenario, candidates: number): string {
  const names = gatewaysOf(design).map(({ name }) => quoted(name));
  return `It needs ${plural(names.length, 'gateway')} of the ${plural(candidates, 'candidate')}: ${listOfFew(names, 8)}.${names.length > 1 ? ' Not every choice was tried, so fewer may do.' : ''}`;
}

/** How the winner is divided, and what a first stage of its own design would take. */
function describeStaging({ staging, families }: FamilyOutcome): string | undefined {
  if (!staging) return undefined;
  const { scenario, verdicts } = families[0].best!;
  const counts = scenario.shells.map(countOf);
  const staged = verdicts.filter(({ requirement }) => requirement.byStage);
  const stacked = families.slice(1).find(({ isStacked, best }) => isStacked && best?.passes)?.best;
  const { firstAlone = Infinity } = staging;
  return prose(
    counts.length > 1
      ? `Its stages add ${listOf(
          counts.map((count) => formatNumber(count)),
          'and',
        )} satellites, and each is ${staged.every(({ requirement }) => needsProof(requirement)) ? 'proved' : 'checked'} to meet its requirements.`
      : 'No smaller part of it was found to meet the earlier requirements, so it is deployed in one stage.',
    firstAlone < counts[0] &&
      `A shell designed for the first stage alone takes ${formatNumber(firstAlone)}${stacked ? `, but the whole design then takes ${formatNumber(stacked.figures.satellites)}` : ''}.`,
  );
}

/** Where cost and the count of satellites favour different designs. */
function describeCostRival(outcome: FamilyOutcome): string | undefined {
  const able = judgedDesigns(outcome).filter(({ passes, figures }) => passes && figures.cost);
  if (outcome.aim !== 'fewest' || !able.length) return undefined;
  const key = outcome.others ? 'satellites' : 'cost';
  const rival = able.reduce((best, own) => (own.figures[key]! < best.figures[key]! ? own : best));
  const { figures, basis, scenario } = rival;
  const takes = `${plural(figures.satellites, 'satellite')} and ${plural(basis.launches.length, 'launch')}, for ${describeMoney(figures.cost!, scenario.cost)}`;
  return prose(
    rival !== able[0] &&
      `Design ${letterOf(able.indexOf(rival))} ${outcome.others ? 'has fewer satellites, but costs more' : 'costs less'}: it takes ${takes}.`,
    describeBorrowed(scenario.cost!),
  );
}

/** What to know before choosing the winner: how hard it is to fly, its rivals, and what would be easier. */
export function familyCautions(outcome: FamilyOutcome): string[] {
  const [best, ...others] = judgedDesigns(outcome);
  if (!best?.passes) return outcome.radioLimit ? [outcome.radioLimit] : [];
  const { toleranceKm, disposal, altitudeKm, figures } = best;
  const near = others.filter(
    (own) => own.passes && own.figures.satellites <= FEW_MORE * figures.satellites,
  );
  const loosest = near
    .filter((own) => own.toleranceKm! >= Math.max(TIGHT_KM, MUCH_LOOSER * (toleranceKm ?? 0)))
    .sort((a, b) => a.figures.satellites - b.figures.satellites)
    .at(0);
  const offer = (own: Best): string =>
    `${describeShells(own.scenario.shells.filter(isDesigned))}, with ${formatNumber(own.figures.satellites)} satellites in ${plural(own.planes, 'plane')}`;
  const isTight = toleranceKm !== undefined && toleranceKm < TIGHT_KM;
  return [
    describeStaging(outcome),
    describeCostRival(outcome),
    !outcome.others && describeFurtherShells(outcome),
    outcome.candidateGateways && describeGateways(best.scenario, outcome.candidateGateways),
    outcome.radioLimit,
    outcome.avoidanceCost,
    prose(
      describeStationKeeping(best),
      isTight &&
        loosest &&
        `${offer(loosest)}, has room for each to stray ±${formatMarginSize(loosest.toleranceKm!)} km.`,
    ),
    prose(
      !outcome.others && describeRivals(outcome),
      outcome.easier &&
        !(isTight && loosest === outcome.easier) &&
        `Fewer planes would do: ${offer(outcome.easier)}${describeRoom(outcome.easier)}.`,
    ),
    (disposal === 'no' || disposal === 'only with an active Sun') &&
      `At ${formatNumber(altitudeKm)} km a dead satellite ${disposal === 'no' ? 'stays' : 'may stay'} up for longer than the five years that regulators allow, so each must be brought down while it still works.`,
  ].flatMap((text) => text || []);
}

/** Which family wins, in plain words. */
export function familyVerdict(outcome: FamilyOutcome): string {
  const {
    aim,
    families: [{ best }],
    wasStopped,
  } = outcome;
  const stopped = wasStopped ? 'The search was stopped early. ' : '';
  if (!best)
    return wasStopped
      ? 'The search was stopped before it found a design.'
      : 'No design was found within these limits.';
  const service = outcome.instants
    ? `It serves at all ${plural(outcome.instants, 'instant')} of the window, ${(best.figures.marginKm ?? -1) >= 0 ? `and is proved${modelCaveat(best.scenario.coverage)} to have no gap between them` : 'but is not proved between them; long-run mode chooses slots that hold at every moment'}.`
    : prose(
        (outcome.isOfCoverage ||
          best.verdicts.some(({ requirement }) => requirement.kind === 'coverage')) &&
          describeService(best),
        describeSampled(outcome, best),
        missionFiguresOf(outcome, best).includes('servedPct') &&
          describeGaps(best.figures.availabilityPct, best.worstPct),
      );
  const bound = best.atLeast
    ? ` No choice of these slots can do with fewer than ${formatNumber(best.atLeast)}.`
    : outcome.fewestPossible
      ? ` No mix of circular, drifting shells at these altitudes can serve the demand with fewer than about ${formatNumber(outcome.fewestPossible)}.`
      : '';
  const design = `${plural(best.figures.satellites, 'satellite')}: ${describeDesign(best)}. ${service}${bound}`;
  if (!best.passes)
    return `${stopped}Nothing that was found${wasStopped ? ' by then' : ''} meets the requirements. The nearest miss has ${design}`;
  if (outcome.others && best.figures.cost !== undefined)
    return `${stopped}The cheapest design found costs ${describeMoney(best.figures.cost, best.scenario.cost)}, with ${plural(best.basis.launches.length, 'launch')} and ${design}`;
  return `${stopped}${aim === 'fewest' ? 'The fewest found is' : 'The best found has'} ${design}`;
}
