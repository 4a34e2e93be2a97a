// What a search over families found: its designs, and the answer in figures and in two sentences.
import { CAMPAIGN_COLUMNS } from '../analyses/campaign';
import { formatShort, formatTimeOfDay, plural } from '../basics/format';
import type { Block } from '../blocks';
import { modelCaveat } from '../coverage/margin';
import { meritOf, type MeritName } from '../merits';
import { foldAskedBy, requiredFigures } from '../requirements/requirements';
import type { Contender } from '../scenario/searchSettings';
import { isChain } from '../shells/chain';
import { isDesigned, type GivenPattern } from '../shells/kinds';
import { areOfSeveralOrbits, describeShells } from '../shells/shells';
import { meritColumns } from '../tables/coverage';
import { moneyColumn } from '../tables/prices';
import { shellColumns } from '../tables/shells';
import { prose, type Cell, type Column } from '../tables/table';
import type { Best, FamilyOutcome } from './familyState';
import { rank, RANKINGS } from './ranking';

function describeDesign({ scenario, altitudeKm }: Best): string {
  const shells = scenario.shells.filter(isDesigned);
  const heightOf = (shell: GivenPattern): string =>
    isChain(shell) ? '' : ` and ${formatShort(shell.altitudeKm, 1)} km`;
  const hours = shells.length === 1 ? shells[0].nodeLocalTimeH : undefined;
  return areOfSeveralOrbits(shells)
    ? shells.map((shell) => describeShells([shell]) + heightOf(shell)).join(', with ')
    : `${describeShells(shells)}${hours === undefined ? '' : ` (ascending at ${formatTimeOfDay(hours)})`} and ${formatShort(altitudeKm, 1)} km`;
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

export const LOWER_BOUND_COLUMN: Column = {
  key: 'atLeast',
  label: 'Lower bound',
  format: 0,
  help: 'No choice of slots on these ground tracks has fewer satellites.',
};

/** Whether coverage itself was asked for, beside any other figure. */
export function asksCoverage({ isOfCoverage }: FamilyOutcome, { verdicts }: Best): boolean {
  return isOfCoverage || verdicts.some(({ requirement }) => requirement.kind === 'coverage');
}

export const hasGaps = ({ figures }: Best): boolean => (figures.marginKm ?? -1) < 0;

/** More would not fit in a row. The table has them all. */
const MOST_TILES = 6;

/** The best design in a few figures. */
export function familyTiles(outcome: FamilyOutcome): Block[] {
  const [{ best }] = outcome.families;
  if (!best) return [];
  const required = missionFiguresOf(outcome, best);
  const coverage: MeritName[] = hasGaps(best)
    ? ['availabilityPct', 'continuousAreaPct']
    : ['marginKm'];
  const values: Record<string, Cell> = {
    ...best.figures,
    ...Object.fromEntries(required.map((name) => [name, measuredOf(best, name)])),
    ...best.campaign,
    planes: best.planes,
    atLeast: best.atLeast,
    // It keeps coverage and separation, and says nothing of another mission's figure.
    toleranceKm: required.length ? undefined : best.toleranceKm,
  };
  const columns: Column[] = [
    ...shellColumns(['satellites', 'planes']),
    moneyColumn('cost', 'Cost', best.scenario.cost, meritOf('cost').help),
    ...meritColumns([...new Set([...required, ...(asksCoverage(outcome, best) ? coverage : [])])]),
    LOWER_BOUND_COLUMN,
    {
      key: 'toleranceKm',
      label: 'Slot tolerance',
      unit: 'km',
      format: 'allowance',
      help: 'How far each satellite may move from its slot, keeping both coverage and separation.',
    },
    CAMPAIGN_COLUMNS[0],
  ];
  const tiles = columns.filter(({ key }) => values[key] !== undefined).slice(0, MOST_TILES);
  return [{ tiles, values }];
}

/** No sample found a gap, and there is no proof. */
export const isUnproved = ({ figures }: Best): boolean =>
  figures.marginKm === undefined && figures.continuousAreaPct === 100;

/** What is proved of a design, and what is only sampled. */
function describeAssurance(outcome: FamilyOutcome, best: Best): string {
  const { coverage } = best.scenario;
  const proved = `proved${modelCaveat(coverage)}`;
  if (outcome.instants)
    return `Coverage holds at all ${plural(outcome.instants, 'time step')}, ${hasGaps(best) ? 'but is not proved' : `and is ${proved}`} between them.`;
  const isSampled = missionFiguresOf(outcome, best).length > 0;
  if (!asksCoverage(outcome, best)) return isSampled ? 'Its figures are sampled, not proved.' : '';
  const folds = best.verdicts.map(({ requirement }) => foldAskedBy(requirement));
  const fold = folds.some((own) => own && own !== coverage.requiredFold)
    ? `${coverage.requiredFold}-fold `
    : '';
  const intact = best.verdicts.some(
    ({ requirement: own }) => own.kind === 'coverage' && own.failedPct,
  )
    ? ' with no failed satellites'
    : '';
  const isUnknown = isUnproved(best);
  const service =
    hasGaps(best) && !isUnknown
      ? `Coverage${intact} has gaps`
      : `Continuous ${fold}coverage${intact} is ${isUnknown ? 'not proved' : proved}`;
  return `${service}${isSampled ? '; the other figures are sampled' : ''}.`;
}

/** The best design found, and how sure its figures are. */
export function familyVerdict(outcome: FamilyOutcome): string {
  const { aim, others, wasStopped } = outcome;
  const [{ best }] = outcome.families;
  if (!best)
    return wasStopped
      ? 'The search was stopped before it found a design.'
      : 'No design was found within these limits.';
  const found = wasStopped ? 'found before the search was stopped' : 'found';
  const isByCost = others && best.figures.cost !== undefined;
  const subject = best.passes
    ? `The ${isByCost ? 'cheapest' : aim === 'fewest' ? 'smallest' : 'best'} design ${found}`
    : `No design ${found} meets the requirements; the nearest miss`;
  return prose(
    `${subject} has ${plural(best.figures.satellites, 'satellite')}: ${describeDesign(best)}.`,
    describeAssurance(outcome, best),
  );
}
