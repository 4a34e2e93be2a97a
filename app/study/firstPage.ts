// The first page of a study.
import { applying } from '../analyses/commonBlocks';
import { perGbpsColumn } from '../analyses/cost';
import type { OperationsComparison } from '../analyses/operationsComparison';
import { formatShort } from '../basics/format';
import { letterOf } from '../basics/names';
import type { Block } from '../blocks';
import { describeWhere } from '../coverage/describe';
import { meritOf } from '../merits';
import { networkGiver } from '../network/plan';
import { radioGiver } from '../radio/settings';
import type { Comparison } from '../requirements/judged';
import { requiredFigures } from '../requirements/requirements';
import type { Scenario } from '../scenario/schema';
import { describeBeam } from '../shells/beam';
import { activeEntries } from '../shells/shells';
import { meritColumns } from '../tables/coverage';
import { describeGaps } from '../tables/designs';
import { describeBorrowed, moneyColumn } from '../tables/prices';
import { comparedVerdictTable, verdictTable } from '../tables/requirements';
import { prose, tableOf, type Column, type Row, type Table } from '../tables/table';
import { arePriced, type Candidate } from './candidates';
import {
  describeRule,
  groundsOf,
  headlineOf,
  isUndecided,
  type Recommendation,
} from './recommendation';
import { tradeOffBlock } from './tradeOffs';

function designColumns({ prices }: Candidate): Column[] {
  return [
    { key: 'satellites', label: 'Satellites', format: 0 },
    {
      key: 'launches',
      label: 'Launches to deploy',
      format: 0,
      help: 'Replacement satellites need further launches.',
    },
    { key: 'gateways', label: 'Gateways', format: 0 },
    moneyColumn(
      'cost',
      'Cost, present value',
      prices,
      'The present value of all payments over the mission.',
    ),
    perGbpsColumn(prices),
  ];
}

function designCells({ figures, basis }: Candidate): Row['cells'] {
  const { satellites, cost, servedGbps } = figures;
  return {
    satellites,
    launches: basis.launches.length,
    gateways: basis.gateways || undefined,
    cost,
    costPerGbps: cost !== undefined && servedGbps ? cost / servedGbps : undefined,
  };
}

const MOST_TILES = 5;

/** The figures that the mission requires come before those of coverage. */
function designTiles(design: Candidate, leadsWithRevisit: boolean): Block {
  const { figures, verdicts } = design;
  const values: Row['cells'] = { ...figures, ...designCells(design) };
  const required = requiredFigures(verdicts.map(({ requirement }) => requirement)).filter(
    (name) => meritOf(name).source !== 'shells' && name !== 'cost',
  );
  // A requirement measures by its own terms, and its tile must agree with its row.
  for (const { requirement, measured } of verdicts.filter((one) => !one.requirement.byStage))
    for (const name of requiredFigures([requirement])) values[name] = measured ?? values[name];
  const usual = leadsWithRevisit
    ? 'maxGapS'
    : (figures.marginKm ?? -1) >= 0
      ? 'marginKm'
      : 'availabilityPct';
  const service = meritColumns(required.length ? [...new Set(required)].slice(0, 2) : [usual]).map(
    (column) =>
      column.key === 'availabilityPct' ? { ...column, label: 'Mean availability' } : column,
  );
  const own = designColumns(design).filter(({ key }) => values[key] !== undefined);
  const tiles = [
    ...own
      .filter(({ key }) => key !== 'gateways' || own.length < 4)
      .slice(0, MOST_TILES - service.length),
    ...service,
  ];
  return { tiles: tiles.filter(({ key }) => values[key] !== undefined), values };
}

/** Those of the points that are ever served, as the table of results has them. */
function revisitOf({ comparison }: Recommendation, at: number): Partial<Candidate['figures']> {
  const { revisit } = comparison.scenarios[at].coverage;
  return revisit ? { maxGapS: revisit.maxGapS, meanGapS: revisit.meanGapS } : {};
}

function designTable(study: Recommendation): Table {
  const { designs, standings } = study;
  const columns = [
    { key: 'design', label: 'Design' },
    { key: 'name', label: 'Name' },
    {
      key: 'altitudeKm',
      label: 'Altitude',
      unit: 'km',
      format: 0,
      help: 'The mean over its satellites.',
    },
    ...designColumns(designs[0]),
    { key: 'result', label: 'Result' },
    ...(isUndecided(study) ? meritColumns(['maxGapS', 'deliveryS']) : []),
  ];
  const rows = designs.map((own, at) => ({
    design: letterOf(at),
    name: own.name,
    altitudeKm: own.altitudeKm,
    ...own.figures,
    ...revisitOf(study, at),
    ...designCells(own),
    result: isUndecided(study)
      ? 'no requirement'
      : at === standings[0]
        ? 'recommended'
        : own.passes
          ? 'pass'
          : 'fail',
  }));
  return tableOf('Designs', columns, rows, (_, at) => ({
    colourIndex: at,
    marks: {
      result: {
        tone:
          at === standings[0]
            ? 'best'
            : designs[at].passes || isUndecided(study)
              ? undefined
              : 'warning',
      },
    },
  }));
}

function requirementTable({ comparison: { scenarios } }: Recommendation): Table | undefined {
  const table =
    scenarios.length > 1
      ? comparedVerdictTable(scenarios.map((own, at) => ({ ...own, name: letterOf(at) })))
      : verdictTable(scenarios[0].verdicts ?? []);
  if (!table?.rows.length) return undefined;
  const rows = table.rows.map((row, at) => ({
    ...row,
    cells: { ...row.cells, requirement: `${at + 1}. ${row.cells.requirement}` },
  }));
  return { ...table, rows };
}

/** What the requirements let pass, but a reader must know: gaps, and satellites that stay up. */
function describeDrawbacks(
  { comparison, designs, standings }: Recommendation,
  operations?: OperationsComparison,
): string {
  const winner = standings.at(0);
  if (winner === undefined) return '';
  const { coverage, worstPct } = comparison.scenarios[winner];
  return prose(
    describeGaps(coverage.overall.availabilityPct, worstPct),
    designs[winner].figures.servedPct !== undefined &&
      !designs[winner].basis.gateways &&
      'No gateways are placed or costed: every satellite is assumed to have a feeder link.',
    operations?.designs[winner]?.disposal === 'no' &&
      'A failed satellite stays in orbit for over five years, so active deorbiting is needed.',
  );
}

/** What the requirements leave unsaid. A beam is given only if every design has it. */
function describeMission({ settings, radioOf }: Comparison, scenarios: Scenario[]): string {
  const { demandGbps, kbpsPerPerson } = networkGiver(scenarios).network ?? {};
  const downlink = radioOf && radioGiver(scenarios)?.radio?.userDown;
  const beams = new Set(
    scenarios.flatMap(({ shells }) =>
      activeEntries(shells).map(({ shell }) => describeBeam(shell.beam)),
    ),
  );
  return prose(
    `The service area is ${describeWhere(settings)}.`,
    demandGbps && `The demand is ${formatShort(demandGbps)} Gbps.`,
    kbpsPerPerson && `The demand is ${formatShort(kbpsPerPerson)} kbps per person.`,
    downlink && `The downlink is at ${formatShort(downlink.frequencyGhz)} GHz.`,
    beams.size === 1 && `Each satellite serves points with ${[...beams][0]}.`,
  );
}

export function recommendationBlocks(
  study: Recommendation,
  scenarios: Scenario[],
  operations?: OperationsComparison,
): Block[] {
  const { designs, standings } = study;
  const [winner, grounds, requirements] = [
    standings.at(0),
    groundsOf(study),
    requirementTable(study),
  ];
  const isChoice = winner !== undefined && designs.length > 1;
  const drawbacks = describeDrawbacks(study, operations);
  const shown = designs.length > 1 ? winner : 0;
  const rule = describeRule(study);
  const borrowed = arePriced(designs) && describeBorrowed(...designs.map(({ prices }) => prices!));
  return applying(
    shown !== undefined &&
      designTiles(
        { ...designs[shown], figures: { ...designs[shown].figures, ...revisitOf(study, shown) } },
        isUndecided(study),
      ),
    { text: headlineOf(study), isConclusion: true },
    designs.length > 1 && { file: 'designs', table: designTable(study) },
    grounds !== '' && { text: grounds, label: isChoice ? 'Reason' : undefined },
    drawbacks !== '' && { text: drawbacks, label: 'Drawbacks' },
    isChoice && tradeOffBlock(designs, winner),
    { text: describeMission(study.comparison, scenarios), label: 'Mission' },
    Boolean(borrowed) && { text: prose(borrowed), label: 'Prices' },
    requirements && { file: 'comparison-requirements', isShownOnly: true, table: requirements },
    rule !== '' && { text: rule, label: 'Selection rule', isMethod: true },
  );
}
