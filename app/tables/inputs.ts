import { withUnit } from '../basics/fields';
import { formatNumber, NO_VALUE, uncapitalised } from '../basics/format';
import { checksumOf, range } from '../basics/maths';
import { describeTopology } from '../shells/interSatelliteLinks';
import { isDesigned, type Shell } from '../shells/kinds';
import { isList } from '../shells/list';
import { countOf, type Design, type ShellFigures } from '../shells/shells';
import { INPUT_COLUMNS, inputTable } from './shells';
import {
  byScenario,
  formatCell,
  headingOf,
  scenarioColumns,
  tableOf,
  type Mark,
  type Row,
  type Table,
} from './table';

/** A compared design, with the figures of its shells. */
export type ComparedInputs = Pick<Design, 'shells' | 'epoch'> & {
  name: string;
  figures?: ShellFigures[];
};

const LONGEST_DETAIL = 90;

/** The filled slots, or a checksum of what is too long to show, so that a difference is still seen. */
function detailOf(shell: Shell): string | undefined {
  const text = isList(shell)
    ? JSON.stringify(shell.orbits)
    : isDesigned(shell)
      ? shell.filled?.join(' ')
      : undefined;
  if (!text || (text.length <= LONGEST_DETAIL && !isList(shell))) return text;
  return `${formatNumber(countOf(shell))}, checksum ${checksumOf(text) % 1_000_003}`;
}

/** Each input of each shell across the scenarios; those that differ from the first are marked. */
export function inputDifferenceTable(scenarios: ComparedInputs[], onlyChanged: boolean): Table {
  const inputs = scenarios.map(({ shells, figures }) => inputTable(shells, figures).rows);
  const rowOf = (input: string, values: string[]): Row => ({
    cells: { input, ...byScenario(values, (value) => value) },
    marks: byScenario(values, (value): Mark => (value === values[0] ? {} : { tone: 'changed' })),
  });
  const shellRows = range(Math.max(...inputs.map(({ length }) => length))).flatMap((shell) =>
    INPUT_COLUMNS.flatMap((column) => {
      let values = inputs.map((rows) => rows[shell]?.cells[column.key]);
      // A shell that is switched off has no solved figures to set against the others'.
      const isSolved =
        column.key === 'altitudeKm' || column.key === 'inclinationDeg' || column.key === 'beam';
      if (isSolved && scenarios.some(({ shells }) => shells[shell]?.enabled === false))
        values = scenarios.map(({ shells }) => inputTable(shells).rows[shell]?.cells[column.key]);
      if (values.every((value) => value === undefined)) return [];
      const label = column.key === 'name' ? 'Name' : headingOf(column);
      const texts = values.map((value) => formatCell(value, column));
      return [rowOf(`Shell ${shell + 1} · ${label}`, texts)];
    }),
  );
  const rowsOf = (label: string, textOf: (shell: Shell) => string | undefined): Row[] => {
    const texts = scenarios.map(({ shells }) => shells.map(textOf));
    return range(Math.max(...texts.map(({ length }) => length)))
      .filter((shell) => texts.some((own) => own[shell]))
      .map((shell) =>
        rowOf(
          `Shell ${shell + 1} · ${label}`,
          texts.map((own) => own[shell] ?? NO_VALUE),
        ),
      );
  };
  const detailRows = [
    ...rowsOf('Slots or orbits', detailOf),
    ...rowsOf('ISLs', ({ links }) =>
      links === 'auto' ? 'automatic' : links && describeTopology(links),
    ),
  ];
  const epochs = scenarios.map(({ epoch }) => epoch);
  const rows = [rowOf('Epoch', epochs), ...shellRows, ...detailRows].filter(
    ({ marks = {} }) => !onlyChanged || Object.values(marks).some((mark) => mark?.tone),
  );
  return {
    title: onlyChanged ? 'Inputs that differ' : 'All inputs',
    caption: rows.length
      ? 'Inputs that differ from the baseline’s are marked.'
      : 'The designs are identical.',
    columns: [{ key: 'input', label: 'Input' }, ...scenarioColumns(scenarios)],
    rows,
  };
}

/** Left out where every shell has the value that means nothing was set. */
const PLAIN_VALUES: Record<string, number> = { phaseDeg: 0, nodeLongitudeDeg: 0 };

/** A row for each shell that is switched on. What all share is said once, in the legend. */
export function designInputTable(scenarios: ComparedInputs[]): Table {
  const isAlone = scenarios.length === 1;
  const items = scenarios.flatMap(({ name, shells, epoch, figures }, colourIndex) =>
    inputTable(shells, figures)
      .rows.filter((_, at) => shells[at].enabled)
      .map(({ cells }, at): Row['cells'] & { colourIndex?: number } => ({
        ...cells,
        epoch: epoch.replace(/T00:00:00(\.0+)?Z$/, ''),
        design: isAlone ? cells.name : at ? '' : name,
        colourIndex: at || isAlone ? undefined : colourIndex,
      })),
  );
  const columns = [
    ...INPUT_COLUMNS.filter(({ key }) => key !== 'name' && key !== 'state'),
    { key: 'epoch', label: 'Epoch' },
  ];
  const shared = columns.filter(
    ({ key }) => key !== 'pattern' && items.every((item) => item[key] === items[0][key]),
  );
  const said = shared.flatMap((column) => {
    const value = items[0][column.key];
    return value === undefined || value === PLAIN_VALUES[column.key]
      ? []
      : `${uncapitalised(column.label)} ${typeof value === 'number' && column.unit ? withUnit(value, column.unit) : formatCell(value, column)}`;
  });
  const table = tableOf(
    isAlone ? 'The shells' : 'The shells of each design',
    [
      { key: 'design', label: isAlone ? 'Shell' : 'Design' },
      ...columns.filter((column) => !shared.includes(column)),
    ],
    items,
    ({ colourIndex }) => ({ colourIndex }),
  );
  return {
    ...table,
    legend: said.length ? `The same in all shells: ${said.join('; ')}.` : undefined,
  };
}
