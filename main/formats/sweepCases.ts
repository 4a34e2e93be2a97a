import { parse, type Info } from 'csv-parse/sync';
import { badInput, fromSource } from '../../app/basics/errors';
import { accepts, describeExpected, FIELDS } from '../../app/basics/fields';
import { formatNumber } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { quote } from '../../app/basics/validation';
import type { NamedFile } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { axisProblems, MOST_CASE_COLUMNS, type Axis } from '../../app/search/sweep';
import { PARAMETERS } from '../../app/shells/kinds';
import { decodeText } from './text';

interface Row {
  record: string[];
  info: Info;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const isName = (heading: string): boolean => /^(case|name)$/i.test(heading);

function rowsOf(text: string, delimiter: string): Row[] {
  try {
    return parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      info: true,
      trim: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      relax_column_count: true,
      to: LIMITS.sweepDesigns + 2,
    }) as unknown as Row[];
  } catch (error) {
    throw badInput(`${(error as Error).message}.`);
  }
}

/** Labels of earlier releases, which files of cases may still have as headings. */
const FORMER_LABELS: Partial<Record<Axis['parameter'], string>> = {
  phaseDeg: 'Phase',
  raanDeg: 'Node RAAN',
};

/** "shell2.satellites", as a sweep writes it. One shell needs no number. */
function axisOf(
  heading: string,
  { shells }: Scenario,
  where: string,
): Pick<Axis, 'shell' | 'parameter'> {
  const [, number, key = ''] = /^(?:(?:shell)?([1-9]\d{0,3})\.)?([\w .]+)$/i.exec(heading) ?? [];
  const parameter = PARAMETERS.find((name) =>
    [name, FIELDS[name].label, FORMER_LABELS[name]].some(
      (own) => own?.toLowerCase() === key.toLowerCase(),
    ),
  );
  if (!parameter)
    throw badInput(
      `${where}: ${quote(heading)} is not a parameter. Write “case”, or a shell’s number with one of ${PARAMETERS.join(', ')}, such as 1.satellites.`,
    );
  if (!number && shells.length > 1)
    throw badInput(
      `${where}: say which of the ${shells.length} shells it belongs to, such as 1.${parameter}.`,
    );
  return { shell: Number(number ?? 1), parameter };
}

function casesIn(text: string, scenario: Scenario): Axis[] {
  const delimiter = /[;\t,]/.exec(text.trimStart().split(/[\r\n]/, 1)[0])?.[0] ?? ',';
  const [header, ...rows] = rowsOf(text, delimiter);
  if (!rows.length)
    throw badInput('holds no cases. It needs a line of headings, and a line for each case.');
  if (rows.length > LIMITS.sweepDesigns)
    throw badInput(`holds more than the limit of ${formatNumber(LIMITS.sweepDesigns)} cases.`);
  const headings = header.record;
  if (headings.length > MOST_CASE_COLUMNS)
    throw badInput(`has more than the limit of ${MOST_CASE_COLUMNS} columns.`);
  const ragged = rows.find(({ record }) => record.length !== headings.length);
  if (ragged)
    throw badInput(
      `line ${ragged.info.lines}: has ${ragged.record.length} cells, but there are ${headings.length} headings.`,
    );
  const nameAt = headings.findIndex(isName);
  const isUsed = (at: number): boolean => [header, ...rows].some(({ record }) => record[at]);
  const columns = [...headings.keys()].filter((at) => at !== nameAt && isUsed(at));
  if (!columns.length)
    throw badInput(`line ${header.info.lines}: names no parameter, such as 1.satellites.`);
  const headingAt = (at: number): string => `line ${header.info.lines}, column ${at + 1}`;
  const axes = columns.map((at): Axis => {
    const axis = axisOf(headings[at], scenario, headingAt(at));
    const values = rows.map(({ record, info }) => {
      // Where commas do not part the cells, one is a decimal mark, unless it could part thousands.
      const cell =
        delimiter === ',' || /,\d{3}$/.test(record[at]) ? record[at] : record[at].replace(',', '.');
      if (NUMBER.test(cell) && accepts(FIELDS[axis.parameter], Number(cell))) return Number(cell);
      throw badInput(
        `line ${info.lines}, ${headings[at]}: must be ${describeExpected(FIELDS[axis.parameter])}, not ${quote(record[at])}.`,
      );
    });
    return { ...axis, from: values[0], to: values.at(-1), steps: values.length, values };
  });
  const long = rows.find(({ record }) => (record[nameAt] ?? '').length > LIMITS.nameLength);
  if (long)
    throw badInput(
      `line ${long.info.lines}: a name may have at most ${LIMITS.nameLength} characters.`,
    );
  axes[0].cases = rows.map(({ record }, at) => record[nameAt] || `Case ${at + 1}`);
  const [problem] = axisProblems(scenario, axes);
  if (problem) throw badInput(`${headingAt(columns[Number(problem.path[1])])}: ${problem.message}`);
  return axes;
}

/** A table with a row for each design, and a column for each parameter that differs from the scenario. */
export function readCases({ name, bytes }: NamedFile, scenario: Scenario): Axis[] {
  return fromSource(name, () => casesIn(decodeText(bytes), scenario));
}
