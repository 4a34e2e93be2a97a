import { Alert, Checkbox } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { formatNumber, plural } from '../../app/basics/format';
import { plotFigure } from '../../app/charts/plot';
import {
  COLUMN_MEANINGS,
  type ImportOptions,
  type Inspection,
  type Meaning,
} from '../../app/files/importing';
import { tableOf } from '../../app/tables/table';
import { Chart } from '../components/Chart';
import { ChoiceField } from '../components/ChoiceField';
import { Collapsible } from '../components/Collapsible';
import { DataTable } from '../components/DataTable';
import { Swatch } from '../components/Swatch';

interface Props {
  inspection: Inspection;
  picked?: number[];
  onPick: (picked: number[]) => void;
  onMap: (mapping: ImportOptions['mapping']) => void;
}

const NOUNS = {
  elements: 'element set',
  orbits: 'orbit',
  shells: 'shell',
  sites: 'ground site',
  area: 'area',
  scenario: 'scenario',
};
const SKIPPED_COLUMNS = [
  { key: 'line', label: 'Line', format: 0 },
  { key: 'reason', label: 'Reason' },
];

function Columns({
  table,
  onMap,
}: { table: NonNullable<Inspection['table']> } & Pick<Props, 'onMap'>): ReactNode {
  const { headings, mapping, questions } = table;
  const choices = {
    none: '–',
    ...Object.fromEntries(headings.map((heading, at) => [`#${at}`, heading || `Column ${at + 1}`])),
  };
  return (
    <>
      {questions.length > 0 && (
        <Alert color="orange" title="Say which column is which">
          <p className="message">{questions.join('\n')}</p>
        </Alert>
      )}
      <div className="card flush">
        <Collapsible
          name="Columns"
          summary={`${Object.keys(mapping).length} of ${headings.length} are in use`}
          startsOpen={questions.length > 0}
        >
          <div className="field-grid">
            {(Object.keys(COLUMN_MEANINGS) as Meaning[]).map((meaning) => (
              <ChoiceField<string>
                key={meaning}
                label={COLUMN_MEANINGS[meaning]}
                help="The column that holds it."
                value={mapping[meaning] === undefined ? 'none' : `#${mapping[meaning]}`}
                choices={choices}
                onChange={(column) =>
                  onMap({ [meaning]: column === 'none' ? -1 : Number(column.slice(1)) })
                }
              />
            ))}
          </div>
        </Collapsible>
      </div>
    </>
  );
}

export function ImportPreview({ inspection, picked: given, onPick, onMap }: Props): ReactNode {
  const { format, content, records, skipped, groups, epochs, table } = inspection;
  const picked = useMemo(() => given ?? [...groups.keys()], [given, groups]);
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
        <strong>{plural(records, NOUNS[content])}</strong> ({format}),{' '}
        {formatNumber(skipped.length)} skipped.
        {epochs &&
          ` Epochs run from ${epochs.earliest.slice(0, 10)} to ${epochs.latest.slice(0, 10)}; the scenario takes the median, ${epochs.median.slice(0, 10)}.`}
      </p>
      {table && <Columns table={table} onMap={onMap} />}
      {groups.length > 0 && (
        <div className="import-groups">
          <Checkbox.Group
            aria-label="Groups to import"
            value={picked.map(String)}
            onChange={(chosen) => onPick(chosen.map(Number).sort((a, b) => a - b))}
          >
            {groups.map(({ name, satellites = 0 }, at) => (
              <Checkbox
                key={at}
                size="xs"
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
      {skipped.length > 0 && <DataTable table={skippedTable} />}
    </>
  );
}
