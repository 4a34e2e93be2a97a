import { Pagination } from '@mantine/core';
import { IconTableDown } from '@tabler/icons-react';
import {
  createColumnHelper,
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { memo, useMemo, useState, type ReactNode } from 'react';
import { clamp } from '../../app/basics/maths';
import { withUnitsAttached } from '../../app/basics/names';
import {
  formatCell,
  shownRecordsOf,
  type Cell,
  type Column,
  type Row,
  type Table,
} from '../../app/tables/table';
import { call } from '../host/call';
import { saveFile } from '../state/exportActions';
import { IconButton } from './IconButton';
import { Info } from './Info';
import { Swatch } from './Swatch';

interface Props {
  table: Table;
  /** What its CSV file holds, if that is more than the table shows. */
  records?: () => Cell[][];
  tools?: ReactNode;
  /** Controls at the end of each row, by the row's place in the unsorted table. */
  actions?: (index: number) => ReactNode;
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const helper = createColumnHelper<typeof features, Row>();
const ROWS_PER_PAGE = 25;
/** So many columns fit the smallest window only if they are set closer. */
const DENSE_COLUMNS = 9;

function compareCells(a: Cell, b: Cell): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return String(a).localeCompare(String(b), undefined, { numeric: true });
}

function BodyCell({
  row,
  column,
  isFirst,
}: {
  row: Row;
  column: Column;
  isFirst: boolean;
}): ReactNode {
  const { note, tone } = row.marks?.[column.key] ?? {};
  const text = formatCell(row.cells[column.key], column);
  return (
    <td
      data-numeric={column.format !== undefined}
      data-date={/^\d{4}-\d\d-\d\d$/.test(text) || undefined}
      data-tone={tone}
      title={tone}
    >
      {isFirst && row.colourIndex !== undefined && <Swatch index={row.colourIndex} />}
      {text}
      {note && <small>{note}</small>}
    </td>
  );
}

/** A sortable table that saves as CSV. */
export const DataTable = memo(function DataTable({
  table: content,
  records = () => shownRecordsOf(content),
  tools,
  actions,
}: Props): ReactNode {
  const columns = useMemo(
    () =>
      helper.columns(
        content.columns.map(({ key }) =>
          helper.accessor((row) => row.cells[key], {
            id: key,
            sortUndefined: 'last',
            sortFn: (a, b) => compareCells(a.original.cells[key], b.original.cells[key]),
          }),
        ),
      ),
    [content.columns],
  );
  const table = useTable({ features, columns, data: content.rows });
  const { rows } = table.getRowModel();
  const [wantedPage, setPage] = useState(1);
  const pages = Math.ceil(rows.length / ROWS_PER_PAGE);
  const page = clamp(wantedPage, 1, pages);
  // A table with no rows has only its caption to say why.
  const legend = content.legend ?? (rows.length ? undefined : content.caption);
  const saveCsv = (): void =>
    saveFile(() =>
      call('export.table', {
        name: content.title,
        records: records().map((cells) => cells.map((cell) => cell ?? '')),
      }),
    );
  return (
    <section className="card" aria-label={content.title}>
      <h2>{content.title}</h2>
      <div className="card-tools">
        {tools}
        {rows.length > 0 && <Info about={content.title} texts={[content.caption]} />}
        <IconButton label="Save as CSV" icon={IconTableDown} onClick={saveCsv} />
      </div>
      <div className="table-scroll" hidden={!rows.length}>
        <table className="data" data-dense={content.columns.length >= DENSE_COLUMNS || undefined}>
          <thead>
            <tr>
              {content.columns.map(({ key, label, unit, help, format }) => {
                const column = table.getColumn(key)!;
                const order = column.getIsSorted();
                const sort = order
                  ? ({ asc: 'ascending', desc: 'descending' } as const)[order]
                  : undefined;
                return (
                  <th key={key} data-numeric={format !== undefined} aria-sort={sort}>
                    <button type="button" title={help} onClick={column.getToggleSortingHandler()}>
                      {withUnitsAttached(label)}
                      {unit && <small>{unit}</small>}
                    </button>
                  </th>
                );
              })}
              {actions && <td className="row-actions" />}
            </tr>
          </thead>
          <tbody>
            {rows
              .slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE)
              .map(({ id, index, original }) => (
                <tr key={id}>
                  {content.columns.map((column, at) => (
                    <BodyCell key={column.key} row={original} column={column} isFirst={at === 0} />
                  ))}
                  {actions && <td className="row-actions">{actions(index)}</td>}
                </tr>
              ))}
          </tbody>
        </table>
      </div>
      <Pagination mt={8} total={pages} value={page} onChange={setPage} />
      {legend && <p className="caption">{legend}</p>}
    </section>
  );
});
