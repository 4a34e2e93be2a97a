import {
  formatDuration,
  formatNumber,
  formatPercent,
  formatShort,
  NO_VALUE,
} from '../basics/format';
import { formatMargin, marginKmOf } from '../coverage/margin';
import { meritOf } from '../merits';
import type { ComparedScenario } from '../requirements/judged';
import {
  boundOfRequirement,
  describeRequirement,
  type Requirement,
  type Verdict,
} from '../requirements/requirements';
import { byScenario, formatCell, scenarioColumns, tableOf, type Mark, type Table } from './table';

const unitOf = (requirement: Requirement): string =>
  requirement.kind === 'coverage' ? '%' : boundOfRequirement(requirement).field.unit;

export function describeMeasured({ requirement, measured }: Verdict): string {
  if (measured === undefined) return NO_VALUE;
  if (requirement.kind === 'coverage')
    return `${formatPercent(measured)} % of the time${requirement.areaPct === 100 && measured < 100 ? ', at the worst point' : ''}`;
  const [unit, merit] = [unitOf(requirement), meritOf(boundOfRequirement(requirement).name)];
  if (merit.format === 'duration' || merit.format === 'dop' || measured === Infinity)
    return formatCell(measured, merit);
  return `${formatShort(measured, unit === '%' ? 3 : 2)} ${unit}`.trim();
}

function describeSpare({ requirement, margin, proof }: Verdict): string {
  const { kind } = requirement;
  const provedKm = marginKmOf(proof);
  const askedKm = kind === 'coverage' && requirement.leastMarginKm;
  if (provedKm !== undefined)
    return `${formatMargin(provedKm)} km${askedKm ? `, ${formatShort(askedKm)} km required` : ''}`;
  if (margin === undefined || !Number.isFinite(margin)) return NO_VALUE;
  const size = Math.abs(margin);
  if (unitOf(requirement) === 's') return `${margin < 0 ? '−' : '+'}${formatDuration(size)}`;
  const digits =
    size === 0 || size >= 0.01
      ? formatShort(size, 2)
      : size < 1e-6
        ? '<0.000001'
        : formatNumber(size, 6);
  return `${margin < 0 ? '−' : '+'}${digits} ${unitOf(requirement) === '%' ? 'points' : unitOf(requirement)}`.trim();
}

/** What cannot be measured, such as a real fleet's closest approach, fails nothing but is no pass. */
function resultOf({ passes, measured, proof }: Verdict): string {
  if (proof && 'reason' in proof && measured === 100) return 'not proved';
  if (measured === undefined) return 'not measured';
  return passes ? 'pass' : 'fail';
}

function markOf({ passes, measured }: Verdict): Mark {
  return measured === undefined ? {} : { tone: passes ? 'best' : 'warning' };
}

export function verdictTable(verdicts: Verdict[]): Table {
  const columns = [
    { key: 'requirement', label: 'Requirement' },
    { key: 'measured', label: 'Measured' },
    {
      key: 'margin',
      label: 'Margin to requirement',
      help: 'How far the design exceeds the requirement. For continuous coverage, it is the coverage margin.',
    },
    { key: 'result', label: 'Result' },
  ];
  const rows = verdicts.map((verdict) => ({
    requirement: describeRequirement(verdict.requirement),
    measured: describeMeasured(verdict),
    margin: describeSpare(verdict),
    result: resultOf(verdict),
  }));
  const table = tableOf('Requirements', columns, rows, (_, at) => ({
    marks: { result: markOf(verdicts[at]) },
  }));
  const proof = verdicts.find((verdict) => verdict.proof)?.proof;
  const why = proof && 'reason' in proof ? ` This design has no proof. ${proof.reason}` : '';
  return {
    ...table,
    caption:
      proof &&
      `A requirement for 100 % of the time over the whole area passes only if the coverage margin is proved.${why}`,
  };
}

/** A verdict with plain numbers, for scripts. */
export type RequirementRecord = Record<'requirement' | 'unit' | 'result', string> &
  Partial<Record<'measured' | 'margin' | 'marginKm', number>>;

export function verdictRecords(verdicts: Verdict[]): RequirementRecord[] {
  return verdicts.map((verdict) => ({
    requirement: describeRequirement(verdict.requirement),
    measured: verdict.measured,
    margin: verdict.margin,
    unit: unitOf(verdict.requirement),
    result: resultOf(verdict),
    marginKm: marginKmOf(verdict.proof),
  }));
}

/** A row for each requirement that any scenario has, and a column for each scenario. */
export function comparedVerdictTable(scenarios: ComparedScenario[]): Table | undefined {
  const rows = (scenarios[0].verdicts ?? []).map(({ requirement }, row) => {
    const verdicts = scenarios.map((scenario) => scenario.verdicts![row]);
    return {
      cells: { requirement: describeRequirement(requirement), ...byScenario(verdicts, resultOf) },
      marks: byScenario(verdicts, (own) => ({ ...markOf(own), note: describeSpare(own) })),
    };
  });
  const columns = [{ key: 'requirement', label: 'Requirement' }, ...scenarioColumns(scenarios)];
  return rows.length ? { title: 'Requirements', columns, rows } : undefined;
}
