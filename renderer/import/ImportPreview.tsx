import { Checkbox } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { formatNumber, plural } from '../../app/basics/format';
import { plotFigure } from '../../app/charts/plot';
import { MOST_READINGS, type ImportOptions, type Inspection } from '../../app/files/importing';
import { tableOf, type Table } from '../../app/tables/table';
import { Chart } from '../components/Chart';
import { DataTable } from '../components/DataTable';
import { Swatch } from '../components/Swatch';
import { ImportColumns } from './ImportColumns';

interface Props {
  inspection: Inspection;
  onPick: (picked: number[]) => void;
  options: ImportOptions;
  onChange: (options: ImportOptions) => void;
}

const NOUNS = {
  elements: 'element set',
  orbits: 'orbit',
  planes: 'plane',
  shells: 'shell',
  sites: 'ground site',
  area: 'place',
  population: 'population grid',
  rain: 'grid of rain rates',
  scenario: 'scenario',
};
const SKIPPED_COLUMNS = [
  { key: 'line', label: 'Line', format: 0 },
  { key: 'reason', label: 'Reason' },
];

function Sentences({ title, items = [] }: { title: string; items?: string[] }): ReactNode {
  return (
    items.length > 0 && (
      <section className="import-account" aria-label={title}>
        <strong>{title}</strong>
        <ul tabIndex={0}>
          {items.map((item) => (
            <li key={item}>{item}</li>
          ))}
        </ul>
      </section>
    )
  );
}

function readingsTable([headings, ...rows]: string[][], records: number): Table {
  const columns = headings.map((label, at) => ({ key: String(at), label }));
  const title =
    records > rows.length + 1 && rows.length >= MOST_READINGS
      ? `The first ${rows.length}, as read`
      : 'As read';
  return tableOf(
    title,
    columns,
    rows.map((cells) => ({ ...cells })),
  );
}

export function ImportPreview({ inspection, onPick, options, onChange }: Props): ReactNode {
  const { format, content, records, skipped, groups, epochs, table, readings } = inspection;
  const read = useMemo(() => readings && readingsTable(readings, records), [readings, records]);
  const picked = useMemo(() => options.picked ?? [...groups.keys()], [options.picked, groups]);
  const figure = useMemo(
    () =>
      plotFigure({
        title: 'Altitude against inclination',
        x: { name: 'Inclination (°)' },
        y: { name: 'Mean altitude (km)' },
        series: picked.map((at) => ({
          name: groups[at].name,
          style: 'dots',
          colourIndex: at,
          points: groups[at].points,
        })),
        hasLegend: false,
        height: 280,
      }),
    [groups, picked],
  );
  const skippedTable = useMemo(
    () => tableOf('Skipped records', SKIPPED_COLUMNS, skipped),
    [skipped],
  );
  return (
    <>
      <p role="status">
        <strong>
          {table?.questions.length
            ? 'A table with a question'
            : plural(records, NOUNS[format.startsWith('planes') ? 'planes' : content])}
        </strong>{' '}
        ({format}), {formatNumber(skipped.length)} skipped.
        {epochs &&
          ` Epochs run from ${epochs.earliest.slice(0, 10)} to ${epochs.latest.slice(0, 10)}.`}
      </p>
      {table && (
        <ImportColumns
          table={table}
          isOfSites={content === 'sites' || content === 'area'}
          options={options}
          onChange={onChange}
        />
      )}
      {read && <DataTable table={read} />}
      <Sentences title="Assumed" items={inspection.assumed} />
      <Sentences title="Not used" items={inspection.unused} />
      <Sentences title="If added to the open scenario" items={inspection.changes} />
      {skipped.length > 0 && <DataTable table={skippedTable} />}
      {groups.length > (read ? 1 : 0) && (
        <div className="import-groups">
          <Checkbox.Group
            aria-label="Groups to import"
            value={picked.map(String)}
            onChange={(chosen) => onPick(chosen.map(Number).sort((a, b) => a - b))}
          >
            {groups.map(({ name, satellites = 0 }, at) => (
              <Checkbox
                key={at}
                mb={8}
                value={String(at)}
                label={
                  <>
                    <Swatch index={at} />
                    {name} <small>{plural(satellites, 'satellite')}</small>
                  </>
                }
              />
            ))}
          </Checkbox.Group>
          {picked.length > 0 && <Chart figure={figure} />}
        </div>
      )}
    </>
  );
}
