import { Button, MultiSelect, NativeSelect } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { unwrap } from '../../app/basics/errors';
import { FIELDS } from '../../app/basics/fields';
import { capitalised, plural } from '../../app/basics/format';
import { meritOf, RANKED_NAMES } from '../../app/merits';
import type { Scenario } from '../../app/scenario/schema';
import {
  axisProblems,
  parametersOf,
  sweepPoints,
  withValidValues,
  type Axis,
  type Parameter,
} from '../../app/search/sweep';
import { kindOf } from '../../app/shells/kinds';
import { shellName, shellsInUse } from '../../app/shells/shells';
import type { ViewProps } from '../analyses/settings';
import { FieldError } from '../components/FieldRow';
import { IconButton } from '../components/IconButton';
import { NumberField } from '../components/NumberField';
import { bridge, call } from '../host/call';
import { useHasFieldError } from '../state/fieldErrors';
import { attemptOnInputs } from '../state/notify';

const STEPS = {
  label: 'Steps',
  unit: '',
  min: 1,
  max: 1000,
  whole: true,
  help: 'How many values, with both ends included.',
};

const FURTHER_FIGURES = RANKED_NAMES.filter((name) => name !== 'satellites').map((value) => ({
  value,
  label: meritOf(value).label,
}));

/** A range about the shell's present value. */
function axisAround({ shells }: Scenario, shell: number, wanted: Parameter): Axis {
  const own = shells[shell - 1];
  const known = parametersOf(own);
  const parameter = known.includes(wanted) ? wanted : known[0];
  const { min, max } = FIELDS[parameter];
  const given = ({ ...own, ...own.beam } as Partial<Record<Parameter, number>>)[parameter];
  // A circle has no eccentricity to step about, and none may pass 1.
  if (parameter === 'eccentricity')
    return { shell, parameter, from: 0, to: given || 0.02, steps: 9 };
  const value = given ?? Math.min(max / 2, Math.max(min, 25));

  const unit = parameter === 'satellites' ? kindOf(own).countStep(own) : 1;
  const step = unit * Math.max(1, Math.round(Math.abs(value) / 20 / unit));
  return {
    shell,
    parameter,
    from: Math.max(min, value - 4 * step),
    to: Math.min(max, value + 4 * step),
    steps: 9,
  };
}

export function SweepForm({
  scenario,
  onStart,
}: ViewProps & { onStart: (asked: Scenario, axes: Axis[]) => void }): ReactNode {
  const firstShell = 1 + scenario.shells.indexOf(shellsInUse(scenario.shells)[0]);
  const hasFieldError = useHasFieldError();
  const names = scenario.shells.map(shellName);
  const [wanted, setWanted] = useState(() => ({
    names,
    axes: [axisAround(scenario, firstShell, 'satellites')],
  }));
  const setAxes = (axes: Axis[]): void => setWanted({ names, axes });
  // An axis follows its shell through a move or a renaming, and starts afresh if the shell is removed.
  const axes = wanted.axes.map((axis) => {
    const name = wanted.names[axis.shell - 1];
    const isRenamed = !names.includes(name) && names.length === wanted.names.length;
    if (isRenamed || names[axis.shell - 1] === name) return axis;
    return names.includes(name)
      ? { ...axis, shell: names.indexOf(name) + 1 }
      : axisAround(scenario, firstShell, axis.parameter);
  });
  const [figures, setFigures] = useState(scenario.search?.figures ?? []);
  const asked =
    figures.length || scenario.search?.figures
      ? { ...scenario, search: { ...scenario.search, figures } }
      : scenario;
  const sweepCases = (): void =>
    attemptOnInputs('The cases were not read', async () => {
      const file = unwrap(await bridge.openFile());
      if (file) onStart(asked, await call('sweep.readCases', { scenario, file }));
    });
  const problem = axisProblems(scenario, axes).at(0);
  return (
    <section className="card stack" aria-label="New sweep">
      {axes.map((axis, at) => {
        const set = (changed: Axis): void => setAxes(axes.with(at, changed));
        return (
          <div key={at} className="toolbar" role="group" aria-label={`Axis ${at + 1}`}>
            <NativeSelect
              aria-label="Shell"
              maw={130}
              value={axis.shell}
              data={scenario.shells.map((shell, index) => ({
                value: String(index + 1),
                label: shellName(shell, index),
              }))}
              onChange={({ target }) =>
                set(axisAround(scenario, Number(target.value), axis.parameter))
              }
            />
            <NativeSelect
              aria-label="Parameter"
              value={axis.parameter}
              data={parametersOf(scenario.shells[axis.shell - 1]).map((value) => ({
                value,
                label: FIELDS[value].label,
              }))}
              onChange={({ target }) =>
                set(axisAround(scenario, axis.shell, target.value as Parameter))
              }
            />
            <NumberField
              field={{ ...FIELDS[axis.parameter], label: 'From' }}
              value={axis.from}
              onChange={(from) => set({ ...axis, from })}
            />
            <NumberField
              field={{ ...FIELDS[axis.parameter], label: 'To' }}
              value={axis.to}
              onChange={(to) => set({ ...axis, to })}
            />
            <NumberField
              field={STEPS}
              value={axis.steps}
              onChange={(steps) => set({ ...axis, steps })}
            />
            {at > 0 && (
              <IconButton
                label="Remove the second parameter"
                icon={IconX}
                onClick={() => setAxes([axes[0]])}
              />
            )}
          </div>
        );
      })}
      <MultiSelect
        size="xs"
        maw={560}
        label="Further figures"
        placeholder={
          figures.length ? undefined : 'Such as coverage margin, revisit, PDOP or demand served'
        }
        searchable
        hidePickedOptions
        data={FURTHER_FIGURES}
        value={figures}
        onChange={(chosen) => setFigures(chosen)}
      />
      <div className="toolbar">
        <Button disabled={Boolean(problem) || hasFieldError} onClick={() => onStart(asked, axes)}>
          Sweep{' '}
          {problem ? '' : plural(sweepPoints(withValidValues(scenario, axes)).length, 'design')}
        </Button>
        {axes.length === 1 && (
          <Button
            variant="subtle"
            onClick={() =>
              setAxes([...axes, axisAround(scenario, axes[0].shell, 'inclinationDeg')])
            }
          >
            Add a second parameter
          </Button>
        )}
        <Button
          variant="subtle"
          title="A CSV file with a row for each design, and columns such as case, 1.satellites and 1.inclinationDeg"
          onClick={sweepCases}
        >
          Sweep a CSV of cases…
        </Button>
        {problem && <FieldError>{capitalised(problem.message)}</FieldError>}
      </div>
    </section>
  );
}
