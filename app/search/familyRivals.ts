// How the other designs of a search compare with the best one found.
import {
  formatDuration,
  formatNumber,
  formatPercent,
  formatShort,
  listOf,
  plural,
} from '../basics/format';
import { letterOf } from '../basics/names';
import { formatMarginSize } from '../coverage/margin';
import { FAMILIES, type Family } from '../scenario/searchSettings';
import { describeMoney } from '../tables/prices';
import { prose } from '../tables/table';
import type { Best, FamilyOutcome } from './familyState';
import { judgedDesigns } from './familyVerdict';

const NOUNS: Record<Family, string> = {
  ...FAMILIES,
  chain: 'chain',
  slots: 'chain with chosen slots',
};

/** How a design does at what the search seeks. */
function describeStanding({ aim }: FamilyOutcome, { figures }: Best): string {
  const { marginKm = -1, availabilityPct, maxGapS, reachedAreaPct } = figures;
  if (aim === 'revisit')
    return reachedAreaPct < 100
      ? 'leaves part of the area unserved'
      : `has a longest revisit of ${formatDuration(maxGapS!)}`;
  return marginKm >= 0
    ? `has a coverage margin of ${formatMarginSize(marginKm)} km`
    : `has an availability of ${formatPercent(availabilityPct)} %`;
}

/** What each further shell gains over the best with fewer. */
export function describeFurtherShells(outcome: FamilyOutcome): string | undefined {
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

export function describeRivals(outcome: FamilyOutcome): string | undefined {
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

/** Where cost and the count of satellites favour different designs. */
export function describeCostRival(outcome: FamilyOutcome): string | undefined {
  const able = judgedDesigns(outcome).filter(({ passes, figures }) => passes && figures.cost);
  if (outcome.aim !== 'fewest' || !able.length) return undefined;
  const key = outcome.others ? 'satellites' : 'cost';
  const rival = able.reduce((best, own) => (own.figures[key]! < best.figures[key]! ? own : best));
  const { figures, basis, scenario } = rival;
  const takes = `${plural(figures.satellites, 'satellite')} and ${plural(basis.launches.length, 'launch')}, for ${describeMoney(figures.cost!, scenario.cost)}`;
  return rival === able[0]
    ? undefined
    : `Design ${letterOf(able.indexOf(rival))} ${outcome.others ? 'has fewer satellites, but costs more' : 'costs less'}: it takes ${takes}.`;
}
