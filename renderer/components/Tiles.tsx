import type { ReactNode } from 'react';
import { formatCell, type Cell, type Column } from '../../app/tables/table';

interface Props {
  label: string;
  columns: Column[];
  values: Record<string, Cell>;
  isMinor?: boolean;
}

/** Figures in a row, large enough to read at a glance. */
export function Tiles({ label, columns, values, isMinor }: Props): ReactNode {
  return (
    <dl className="card tiles" data-minor={isMinor} aria-label={label}>
      {columns.map((column) => (
        <div key={column.key} title={column.help}>
          <dt>{column.label}</dt>
          <dd data-figure={column.key}>
            {formatCell(values[column.key], column)}
            {column.unit && typeof values[column.key] === 'number' && <small> {column.unit}</small>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
