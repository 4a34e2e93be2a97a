import { Button, NativeSelect } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useMemo, useState, type ReactNode } from 'react';
import { suffixed } from '../../app/basics/format';
import { meritOf, scoreOf, type MeritName } from '../../app/merits';
import type { Scenario } from '../../app/scenario/schema';
import { changesSince } from '../../app/search/storedSearch';
import {
  axisLabel,
  describeAxisValue,
  designAt,
  sweepPoints,
  type Sweep,
  type SweepRow,
} from '../../app/search/sweep';
import { sweepBlocks, sweepFigures } from '../../app/search/sweepBlocks';
import type { ViewProps } from '../analyses/settings';
import { Blocks } from '../components/Blocks';
import { IconButton } from '../components/IconButton';
import { Info } from '../components/Info';
import { RowButton } from '../components/SmallButtons';
import { Stale } from '../components/Stale';
import { compareDesigns, showDesign } from '../state/libraryActions';
import { attempt } from '../state/notify';
import { SweepForm } from './SweepForm';
import { eraseSweep, resumeSweep, startSweep, useRunningSweeps, useSweeps } from './sweeps';

function describe({ scenario, axes, rows }: Sweep): string {
  return `${axes[0].cases ? 'Cases' : axes.map((axis) => axisLabel(scenario, axis)).join(' × ')} (${rows.length} of ${sweepPoints(axes).length})`;
}

function designOf({ scenario, axes }: Sweep, index: number): Scenario {
  const values = sweepPoints(axes)[index];
  const name = suffixed(
    scenario.name,
    `, ${axes[0].cases?.[index] ?? axes.map((axis, at) => describeAxisValue(scenario, axis, values[at])).join(', ')}`,
  );
  return { ...designAt(scenario, axes, values), name };
}

function openRow(sweep: Sweep, index: number): void {
  const design = designOf(sweep, index);
  attempt('The design did not open', () => showDesign(design), design.name);
}

const MOST_COMPARED = 4;

/** Those that meet the requirements come first. They are compared in the order of the sweep. */
function bestRows({ rows }: Sweep, figure: MeritName): number[] {
  const fails = ({ result }: SweepRow): number => Number(result === 'fail');
  return rows
    .filter((row) => row[figure] !== undefined)
    .sort(
      (a, b) => fails(a) - fails(b) || scoreOf(figure, b[figure]!) - scoreOf(figure, a[figure]!),
    )
    .slice(0, MOST_COMPARED)
    .map(({ index }) => index)
    .sort((a, b) => a - b);
}

function FigureSelect({
  label,
  names,
  value,
  onChange,
}: {
  label: string;
  names: MeritName[];
  value: MeritName;
  onChange: (name: MeritName) => void;
}): ReactNode {
  return (
    <NativeSelect
      aria-label={label}
      value={value}
      data={names.map((name) => ({ value: name, label: meritOf(name).label }))}
      onChange={({ target }) => onChange(target.value as MeritName)}
    />
  );
}

export function SweepView({ id, scenario }: ViewProps & { id: string }): ReactNode {
  const sweeps = useSweeps(id) ?? [];
  const [chosenId, setChosenId] = useState<string>();
  const [chosenFigure, setFigure] = useState<MeritName>();
  const [chosenOther, setOther] = useState<MeritName>();
  const sweep = sweeps.find((one) => one.id === chosenId) ?? sweeps.at(0);
  const abort = useRunningSweeps((running) => running[sweep?.id ?? '']);
  const figures = sweepFigures(sweep ?? { rows: [] });
  const figure = figures.find((one) => one === chosenFigure) ?? figures[0];
  const others = [...new Set<MeritName>(['satellites', ...figures])].filter(
    (one) => one !== figure,
  );
  const other = others.find((one) => one === chosenOther) ?? others[0];
  const blocks = useMemo(
    () => (sweep ? sweepBlocks(sweep, figure, other) : []),
    [sweep, figure, other],
  );
  const changes = useMemo(
    () => (sweep ? changesSince(sweep.scenario, scenario, 'sweep') : []),
    [sweep, scenario],
  );
  const best = sweep ? bestRows(sweep, figure) : [];
  const open = (row: number): ReactNode => (
    <RowButton label={`Open design ${row + 1}`} onClick={() => openRow(sweep, row)}>
      Open
    </RowButton>
  );
  return (
    <>
      <SweepForm
        scenario={scenario}
        onStart={(asked, axes) => {
          setFigure(undefined);
          setChosenId(undefined);
          startSweep(id, asked, axes);
        }}
      />
      {sweep ? (
        <div className="toolbar">
          <NativeSelect
            aria-label="Sweep"
            maw={380}
            value={sweep.id}
            data={sweeps.map((one) => ({ value: one.id, label: describe(one) }))}
            onChange={({ target }) => setChosenId(target.value)}
          />
          <FigureSelect label="Figure" names={figures} value={figure} onChange={setFigure} />
          <span>against</span>
          <FigureSelect label="Against" names={others} value={other} onChange={setOther} />
          {abort && (
            <Button variant="default" onClick={() => abort.abort()}>
              Pause
            </Button>
          )}
          {!abort && sweep.rows.length < sweepPoints(sweep.axes).length && (
            <Button onClick={() => resumeSweep(id, sweep)}>Resume</Button>
          )}
          {!abort && best.length > 1 && (
            <Button
              variant="light"
              onClick={() => compareDesigns(best.map((index) => designOf(sweep, index)))}
            >
              {best.length === sweep.rows.length
                ? 'Compare them'
                : `Compare the best ${best.length}`}
            </Button>
          )}
          <IconButton
            ml="auto"
            label="Erase this sweep"
            icon={IconTrash}
            disabled={Boolean(abort)}
            onClick={() => eraseSweep(sweep)}
          />
        </div>
      ) : (
        <p className="caption">
          No sweeps yet
          <Info
            about="Sweeps"
            texts={[
              'A sweep computes each design under this scenario’s coverage settings. Results are stored as they arrive, so a sweep can be paused and resumed.',
            ]}
          />
        </p>
      )}
      <Stale changes={changes}>
        <Blocks blocks={blocks} rowActions={open} />
      </Stale>
    </>
  );
}
