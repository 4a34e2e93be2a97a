import { formatNumber, formatPercent, formatShort, NO_VALUE } from '../basics/format';
import { describeRequirement, type Verdict } from '../requirements/requirements';
import type { ComparedScenario } from '../results';
import { tableOf, type Mark, type Table } from './table';

const UNITS = { coverage: '%', separation: 'km', 'radial-gap': 'km', satellites: '' };

function describeMeasured({ requirement: { kind }, measured }: Verdict): string {
  if (measured === undefined) return NO_VALUE;
  return kind === 'coverage'
    ? `${formatPercent(measured)} % of the time`
    : `${formatShort(measured, 2)} ${UNITS[kind]}`.trim();
}

function describeMargin({ requirement: { kind }, margin }: Verdict): string {
  if (margin === undefined) return NO_VALUE;
  const size = Math.abs(margin);
  const digits =
    size === 0 || size >= 0.01
      ? formatShort(size, 2)
      : size < 1e-6
        ? '<0.000001'
        : formatNumber(size, 6);
  return `${margin < 0 ? '−' : '+'}${digits} ${kind === 'coverage' ? 'points' : UNITS[kind]}`.trim();
}

/** What cannot be measured, such as a real fleet's closest approach, fails nothing but is no pass. */
function resultOf({ passes, measured }: Verdict): string {
  if (measured === undefined) return 'not measured';
  return passes ? 'pass' : 'fail';
}

function markOf({ passes, measured }: Verdict): Mark {
  return measured === undefined ? {} : { tone: passes ? 'best' : 'warning' };
}

export function verdictTable(verdicts: Verdict[]): Table {
  const columns = ['Requirement', 'Measured', 'Margin', 'Result'].map((label) => ({
    key: label.toLowerCase(),
    label,
  }));
  const rows = verdicts.map((verdict) => ({
    requirement: describeRequirement(verdict.requirement),
    measured: describeMeasured(verdict),
    margin: describeMargin(verdict),
    result: resultOf(verdict),
  }));
  return tableOf('Requirements', columns, rows, (_, at) => ({
    marks: { result: markOf(verdicts[at]) },
  }));
}

/** The same with plain numbers, for scripts. */
export function verdictRecords(verdicts: Verdict[]): Record<string, string | number | undefined>[] {
  return verdicts.map((verdict) => ({
    requirement: describeRequirement(verdict.requirement),
    measured: verdict.measured,
    margin: verdict.margin,
    unit: UNITS[verdict.requirement.kind],
    result: resultOf(verdict),
  }));
}

/** A row for each requirement that any scenario has, and a column for each scenario. */
export function comparedVerdictTable(scenarios: ComparedScenario[]): Table | undefined {
  const keyOf = (at: number): string => `scenario${at + 1}`;
  const rows = (scenarios[0].verdicts ?? []).map(({ requirement }, row) => {
    const verdicts = scenarios.map((scenario) => scenario.verdicts![row]);
    return {
      cells: {
        requirement: describeRequirement(requirement),
        ...Object.fromEntries(verdicts.map((verdict, at) => [keyOf(at), resultOf(verdict)])),
      },
      marks: Object.fromEntries(
        verdicts.map((verdict, at) => [
          keyOf(at),
          { ...markOf(verdict), note: describeMargin(verdict) },
        ]),
      ),
    };
  });
  const columns = [
    { key: 'requirement', label: 'Requirement' },
    ...scenarios.map(({ name }, at) => ({ key: keyOf(at), label: name })),
  ];
  return rows.length ? { title: 'Requirements', columns, rows } : undefined;
}
