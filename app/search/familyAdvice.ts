// What to know before choosing the best design that a search found.
import {
  formatNumber,
  formatPercent,
  formatShort,
  listOf,
  listOfFew,
  plural,
  quoted,
} from '../basics/format';
import type { TextBlock } from '../blocks';
import { describeOsculatingMargin, formatMarginSize } from '../coverage/margin';
import { describeLeftOut, describeOutlying } from '../coverage/outlying';
import { gatewaysOf } from '../requirements/missions';
import { needsProof } from '../requirements/requirements';
import type { Scenario } from '../scenario/schema';
import { isDesigned } from '../shells/kinds';
import { countOf, describeShells } from '../shells/shells';
import { describeGaps } from '../tables/designs';
import { describeBorrowed } from '../tables/prices';
import { prose } from '../tables/table';
import { describeCostRival, describeFurtherShells, describeRivals } from './familyRivals';
import type { Best, FamilyOutcome } from './familyState';
import {
  asksCoverage,
  failsOnTrueModel,
  FEW_MORE,
  hasGaps,
  judgedDesigns,
  missionFiguresOf,
} from './familyVerdict';

const [TIGHT_KM, ROOMY_KM] = [1, 20];
const MUCH_LOOSER = 3;

type Maybe = string | undefined | false | 0;

const applyingTexts = (...texts: Maybe[]): string[] => texts.flatMap((text) => text || []);

const isTight = ({ toleranceKm = Infinity }: Best): boolean => toleranceKm < TIGHT_KM;

/** How tightly the design must be held, and what to ask for if that is hard. */
function describeStationKeeping({ toleranceKm, shrinkKm = 0, figures }: Best): string | undefined {
  if (toleranceKm === undefined) return undefined;
  const isByApproach = toleranceKm < (figures.marginKm ?? 0) - shrinkKm;
  if (toleranceKm >= (isByApproach ? ROOMY_KM : TIGHT_KM)) return undefined;
  const box = toleranceKm
    ? `must stay within ±${formatMarginSize(toleranceKm)} km of its slot`
    : 'must stay exactly on its slot';
  const advice = `, which is difficult; require a larger ${isByApproach ? 'closest approach' : 'coverage margin'} to relax this`;
  return `${isByApproach ? 'To keep its separation, each' : 'Each'} satellite ${box}${toleranceKm < TIGHT_KM ? advice : ''}.`;
}

function describeFailures({ verdicts }: Best): string {
  return prose(
    ...verdicts.map(
      ({ requirement: own, measured = 0 }) =>
        own.kind === 'coverage' &&
        own.failedPct &&
        `With ${formatShort(own.failedPct)} % of the satellites failed, ${own.areaPct < 100 ? `${formatShort(own.areaPct)} % of the area` : 'the worst point'} is covered ${formatPercent(measured)} % of the time.`,
    ),
  );
}

function describeGateways(design: Scenario, candidates: number): string {
  const names = gatewaysOf(design).map(({ name }) => quoted(name));
  return `The design needs ${plural(names.length, 'gateway')} of the ${plural(candidates, 'candidate')}: ${listOfFew(names, 8)}.${names.length > 1 ? ' Not every combination was tried, so fewer may be enough.' : ''}`;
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
      ? `The stages add ${listOf(
          counts.map((count) => formatNumber(count)),
          'and',
        )} satellites, and each is ${staged.every(({ requirement }) => needsProof(requirement)) ? 'proved' : 'checked'} to meet its requirements.`
      : 'No part of the design was found that meets the earlier requirements, so it is deployed in one stage.',
    firstAlone < counts[0] &&
      `A shell designed for the first stage alone takes ${formatNumber(firstAlone)}${stacked ? `, but the whole design then takes ${formatNumber(stacked.figures.satellites)}` : ''}.`,
  );
}

function describeOffer({ scenario, figures, planes }: Best): string {
  return `${describeShells(scenario.shells.filter(isDesigned))}, with ${formatNumber(figures.satellites)} satellites in ${plural(planes, 'plane')}`;
}

function describeEasier(own: Best): string {
  const room = failsOnTrueModel(own)
    ? ', but has gaps on osculating orbits'
    : own.toleranceKm
      ? `, with a slot tolerance of ±${formatMarginSize(own.toleranceKm)} km`
      : '';
  return `${describeOffer(own)}, needs fewer planes${room}.`;
}

/** Where the best design is hard to hold: the smallest of about its size that is much easier. */
function looserThan(best: Best, others: Best[]): Best | undefined {
  if (!isTight(best)) return undefined;
  return others
    .filter((own) => own.passes && own.figures.satellites <= FEW_MORE * best.figures.satellites)
    .filter((own) => own.toleranceKm! >= Math.max(TIGHT_KM, MUCH_LOOSER * best.toleranceKm!))
    .sort((a, b) => a.figures.satellites - b.figures.satellites)
    .at(0);
}

/** What could change the decision, and so is always shown. */
export function familyWarnings(outcome: FamilyOutcome): string[] {
  const [{ best }] = outcome.families;
  if (!best) return [];
  const { availabilityPct, reachedAreaPct } = best.figures;
  return applyingTexts(
    !hasGaps(best) && failsOnTrueModel(best) && describeOsculatingMargin(best.osculatingMarginKm!),
    outcome.aim === 'revisit' &&
      reachedAreaPct < 100 &&
      `${formatPercent(100 - reachedAreaPct)} % of the service area is never served.`,
    missionFiguresOf(outcome, best).includes('servedPct') &&
      describeGaps(availabilityPct, best.worstPct),
    best.passes && isTight(best) && describeStationKeeping(best),
  );
}

/** The results that no tile or table has, each under a label. */
export function familyFindings(outcome: FamilyOutcome): TextBlock[] {
  const { outlying, candidateGateways, easier } = outcome;
  const designs = judgedDesigns(outcome);
  const best = designs.at(0);
  const winner = best?.passes ? best : undefined;
  const looser = winner && looserThan(winner, designs.slice(1));
  const prices = outcome.aim === 'fewest' && winner?.figures.cost && winner.scenario.cost;
  const findings: Record<string, Maybe> = {
    Failures: best && describeFailures(best),
    Stages: winner && describeStaging(outcome),
    Cost: prices && prose(describeCostRival(outcome), describeBorrowed(prices)),
    Gateways: winner && candidateGateways && describeGateways(winner.scenario, candidateGateways),
    Radio: outcome.radioLimit,
    'GSO arc': winner && outcome.avoidanceCost,
    Alternatives: prose(
      looser &&
        `${describeOffer(looser)}, has a slot tolerance of ±${formatMarginSize(looser.toleranceKm!)} km.`,
      winner && easier && looser !== easier && describeEasier(easier),
    ),
    Disposal:
      (winner?.disposal === 'no' || winner?.disposal === 'only with an active Sun') &&
      `At ${formatNumber(winner.altitudeKm)} km a failed satellite ${winner.disposal === 'no' ? 'stays' : 'may stay'} in orbit for over five years, so the five-year rule requires active deorbiting.`,
    'Service area': prose(
      outlying && describeOutlying(outlying, outlying.saving),
      ...describeLeftOut(best?.scenario.coverage.target),
    ),
  };
  return Object.entries(findings).flatMap(([label, text]) => (text ? { label, text } : []));
}

/** The limits of the answer, and what the table shows, in words. */
export function familyNotes(outcome: FamilyOutcome): string[] {
  const [{ best }] = outcome.families;
  if (!best) return [];
  const isCompared = best.passes && !outcome.others;
  return applyingTexts(
    missionFiguresOf(outcome, best).length > 0 &&
      'Figures other than the coverage margin come from the full analysis, which samples grid points and time steps.',
    outcome.instants &&
      hasGaps(best) &&
      'Steady-state mode chooses slots that give coverage at all times.',
    asksCoverage(outcome, best) &&
      !hasGaps(best) &&
      best.osculatingMarginKm !== undefined &&
      !failsOnTrueModel(best) &&
      describeOsculatingMargin(best.osculatingMarginKm),
    best.atLeast
      ? `No choice of these slots has fewer than ${plural(best.atLeast, 'satellite')}.`
      : outcome.fewestPossible &&
          `No mix of circular, drifting shells at these altitudes can serve the demand with fewer than about ${plural(outcome.fewestPossible, 'satellite')}.`,
    best.passes && !isTight(best) && describeStationKeeping(best),
    isCompared && describeFurtherShells(outcome),
    isCompared && describeRivals(outcome),
  );
}
