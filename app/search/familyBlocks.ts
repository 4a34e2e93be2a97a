import { CAMPAIGN_COLUMNS } from '../analyses/campaign';
import { OSCULATING_APPROACH_COLUMN } from '../analyses/flight';
import { method } from '../analyses/commonBlocks';
import { letterOf } from '../basics/names';
import { plots, warning, type Block, type Section } from '../blocks';
import { modelCaveat } from '../coverage/margin';
import { isTrueModel } from '../coverage/settings';
import { isPriced } from '../deployment/prices';
import { meritOf } from '../merits';
import { contenderName } from '../scenario/searchSettings';
import { isDesigned } from '../shells/kinds';
import { describeShells, designCode } from '../shells/shells';
import type { StudyResults } from '../study/study';
import { meritColumns } from '../tables/coverage';
import { moneyColumn } from '../tables/prices';
import { shellColumns } from '../tables/shells';
import { prose, tableOf, type Column, type Table } from '../tables/table';
import { foundCostBlocks } from './costed';
import { familyFindings, familyNotes, familyWarnings } from './familyAdvice';
import { colourIndexOf, plottedPoints, pointTable, tradeOffs } from './familyPlots';
import type { FamilyOutcome } from './familyState';
import {
  familyTiles,
  familyVerdict,
  hasGaps,
  isUnproved,
  judgedDesigns,
  LOWER_BOUND_COLUMN,
  measuredOf,
  missionFiguresOf,
} from './familyVerdict';

const OSCULATING_COLUMNS: Column[] = [
  {
    key: 'osculatingMarginKm',
    label: 'Coverage margin, osculating',
    unit: 'km',
    format: 'margin',
    help: 'The coverage margin on osculating orbits over WGS-84.',
  },
  { ...OSCULATING_APPROACH_COLUMN, format: 0 },
];

/** A file has one row for a family. A page has little room, so it gives a lower bound only if the winner has one. */
export function familyTable(given: FamilyOutcome, isFile = false): Table {
  const outcome = isFile ? { ...given, easier: undefined, others: undefined } : given;
  const { aim, launching, easier } = outcome;
  const found = judgedDesigns(outcome);
  const { isOfCoverage, others } = outcome;
  const prices = found.at(0)?.scenario.cost;
  const [costColumn, isLettered] = [
    moneyColumn('cost', 'Cost', prices, meritOf('cost').help),
    !isFile && isPriced(prices),
  ];
  const required = found.length ? missionFiguresOf(outcome, found[0]) : [];
  const further = required.filter((name) => name !== 'marginKm');
  const columns: Column[] = [
    {
      key: 'design',
      label: 'Design',
      help: 'Walker: satellites/planes/phasing (T/P/F). Chain: revolutions/days of its repeat cycle.',
    },
    ...(isFile ? [] : [costColumn]),
    ...shellColumns(['satellites']),
    LOWER_BOUND_COLUMN,
    ...(isLettered ? [] : shellColumns(['planes'])),
    { key: 'altitudeKm', label: 'Altitude', unit: 'km', format: 1 },
    ...meritColumns(isOfCoverage ? ['marginKm', ...(isFile ? [] : further)] : required),
    ...(isOfCoverage && found.some(hasGaps)
      ? meritColumns(['continuousAreaPct', 'availabilityPct'])
      : []),
    ...(isLettered
      ? [CAMPAIGN_COLUMNS[0]]
      : [{ ...shellColumns(['minSeparationKm'])[0], format: 0 }]),
    ...(isFile || !isOfCoverage || isLettered ? [] : OSCULATING_COLUMNS),
    { key: 'result', label: 'Result' },
    ...(isLettered ? [] : CAMPAIGN_COLUMNS),
    ...(isFile ? OSCULATING_COLUMNS : []),
    ...meritColumns(isOfCoverage && isFile ? further : []),
    ...(isFile ? [costColumn] : []),
  ];
  const rows = found.map((best, at) => ({
    design: `${isLettered ? `${letterOf(at)} · ` : ''}${(isFile ? designCode : describeShells)(best.scenario.shells.filter(isDesigned))}`,
    ...best.figures,
    ...Object.fromEntries(required.map((name) => [name, measuredOf(best, name)])),
    ...best.campaign,
    planes: best.planes,
    osculatingMarginKm: best.osculatingMarginKm,
    osculatingApproachKm: best.osculatingApproachKm,
    atLeast: isFile || found[0].atLeast ? best.atLeast : undefined,

    altitudeKm: best.altitudeKm,
    result: !best.passes
      ? 'fail'
      : required.length
        ? 'sampled'
        : !hasGaps(best)
          ? 'proved'
          : aim === 'fewest'
            ? 'pass'
            : isUnproved(best)
              ? 'not proved'
              : 'gaps',
  }));
  const table = tableOf(
    others ? 'Designs found' : 'Best found in each family',
    columns,
    rows,
    ({ result }, at) => ({
      colourIndex: isLettered
        ? at
        : found[at] === easier
          ? Math.max(...found.map(colourIndexOf)) + 1
          : colourIndexOf(found[at]),
      marks: {
        [others ? 'cost' : 'satellites']:
          aim === 'fewest' && !at && result !== 'fail' ? { tone: 'best' } : undefined,
        result:
          result === 'proved' && !isTrueModel(found[at].scenario.coverage)
            ? { tone: 'changed', note: modelCaveat(found[at].scenario.coverage).trim() }
            : {
                tone: ['fail', 'gaps', 'not proved'].includes(result) ? 'warning' : 'best',
                note: result === 'sampled' ? 'passes' : undefined,
              },
      },
    }),
  );
  const isRetrograde = found.some(({ scenario }) =>
    scenario.shells.filter(isDesigned).some(({ inclinationDeg = 0 }) => inclinationDeg > 90),
  );
  const order = {
    fewest: others ? 'Lowest cost first.' : 'Fewest satellites first, then fewest planes.',
    coverage:
      'Ranked by coverage margin, or where there are gaps, by the area always covered and then by availability.',
    revisit: 'Ranked by the longest revisit.',
  }[aim];
  return {
    ...table,
    caption: prose(
      order,
      easier && 'The last row is an alternative with fewer planes.',
      'A Walker pattern is written T/P/F: satellites/planes/phasing. A chain is satellites spaced along one repeating ground track, and is written with its repeat cycle: revolutions/days.',
      found[0].atLeast &&
        'No choice of slots on the same ground tracks has fewer satellites than the lower bound.',
      isRetrograde &&
        'An orbit inclined over 90° is retrograde, which reduces a launcher’s payload.',
      `Launches take ${launching}.`,
    ),
  };
}

/** What must be read with the verdict: its warnings, and what to relax if nothing passes. */
export function adviceBlocks(outcome: FamilyOutcome): Block[] {
  const [warnings, { remedies }] = [familyWarnings(outcome), outcome];
  return [
    ...(warnings.length ? [warning(prose(...warnings))] : []),
    ...(remedies.length ? ['Relax one of these constraints:', ...remedies] : []).map((text) => ({
      text,
    })),
  ];
}

/** What was searched in each family. */
export function searchedTexts({ families }: FamilyOutcome): string[] {
  return families.map((own) => `${contenderName(own)}. ${own.method}`);
}

function searchSections(outcome: FamilyOutcome): Section[] {
  const [{ best }] = outcome.families;
  const points = plottedPoints(outcome);
  const blocks = [
    ...familyTiles(outcome),
    { text: familyVerdict(outcome), isWarning: !best?.passes, isConclusion: true },
    ...adviceBlocks(outcome),
    ...(best
      ? [
          { file: 'families', table: familyTable(outcome), isShownOnly: true },
          { file: 'families', table: familyTable(outcome, true), isDataOnly: true },
        ]
      : []),
    { label: 'Search inputs', text: `${outcome.asked}.` },
    ...familyFindings(outcome),
    ...(points.length ? [plots(...tradeOffs(outcome).map(({ figure }) => figure))] : []),
    ...familyNotes(outcome).map((text) => method(text)),
  ];
  return [
    { title: 'The answer', blocks },
    {
      title: 'What was searched',
      blocks: [
        ...searchedTexts(outcome).map((text) => ({ text })),
        ...(points.length
          ? [
              { file: 'trade-offs', table: pointTable(outcome), isShownOnly: true },
              { file: 'trade-offs', table: pointTable(outcome, true), isDataOnly: true },
            ]
          : []),
      ],
    },
  ];
}

const BUDGET_OBJECTIVES: Partial<Record<FamilyOutcome['aim'], string>> = {
  coverage: 'the best coverage for the budget',
  revisit: 'the shortest revisit for the budget',
};

/** A study opens with its recommendation and its costs, and gives the designs colours of its own. */
export function searchOfStudy(outcome: FamilyOutcome): NonNullable<StudyResults['search']> {
  const [answer, searched] = searchSections(outcome);
  const plain = (block: Block): Block => {
    if ('text' in block) return { ...block, isWarning: false, isConclusion: false };
    if (!('table' in block)) return block;
    const rows = block.table.rows.map((row) => ({ ...row, colourIndex: undefined }));
    return { ...block, table: { ...block.table, rows } };
  };
  return {
    answer: {
      title: 'The search',
      blocks: answer.blocks.filter((block) => !('tiles' in block)).map(plain),
    },
    method: searched,
    objective: BUDGET_OBJECTIVES[outcome.aim],
  };
}

export function familySections(outcome: FamilyOutcome): Section[] {
  const [answer, searched] = searchSections(outcome);
  const costs = foundCostBlocks(outcome);
  return [answer, ...(costs.length ? [{ title: 'Cost', blocks: costs }] : []), searched];
}
