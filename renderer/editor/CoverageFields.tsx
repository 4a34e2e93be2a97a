import type { ReactNode } from 'react';
import type { Problem } from '../../app/basics/errors';
import { FIELDS } from '../../app/basics/fields';
import { formatDuration, plural } from '../../app/basics/format';
import { MODE_MEANINGS, MODE_NAMES } from '../../app/coverage/describe';
import { gridOf } from '../../app/coverage/grid';
import { asTimeStepped, timeStepsOf, type CoverageSettings } from '../../app/coverage/settings';
import { withFittedStep } from '../../app/coverage/step';
import type { ShellFigures } from '../../app/shells/shells';
import { ChoiceField } from '../components/ChoiceField';
import { ModelFields } from '../components/ModelFields';
import { NumberField } from '../components/NumberField';
import { setAside, takeBack } from '../state/setAside';
import { errorAt } from './problems';

export interface SettingsProps {
  /** Whose settings they are. */
  owner: string;
  settings: CoverageSettings;
  problems: Problem[];
  onChange: (settings: CoverageSettings, gesture?: string) => void;
}

interface Props extends SettingsProps {
  /** The shells of each design that they judge, which a new window's step must fit. */
  designs: ShellFigures[][];
}

export function CoverageFields({ owner, designs, settings, problems, onChange }: Props): ReactNode {
  const chooseMode = (mode: CoverageSettings['mode']): void => {
    const key = `${owner} daylight`;
    if (mode === 'window')
      return onChange({
        ...withFittedStep(settings, ...designs),
        minSunElevationDeg: takeBack(key),
      });
    setAside(key, settings.minSunElevationDeg);
    onChange({ ...settings, mode, minSunElevationDeg: undefined });
  };
  const filled = asTimeStepped(settings);
  const number = (
    key: 'gridDeg' | 'durationS' | 'stepS' | 'requiredFold',
    note?: string,
  ): ReactNode => (
    <NumberField
      field={FIELDS[key]}
      value={filled[key]}
      error={errorAt(problems, key)}
      note={note}
      onChange={(value) => onChange({ ...settings, [key]: value }, key)}
    />
  );
  const { rows, columns } = gridOf(settings);
  return (
    <>
      <ChoiceField
        isWide
        label="Mode"
        help={Object.values(MODE_MEANINGS).join(' ')}
        value={settings.mode}
        choices={MODE_NAMES}
        onChange={chooseMode}
      />
      {settings.mode === 'window' && number('durationS', formatDuration(filled.durationS))}
      {settings.mode === 'window' &&
        number('stepS', plural(timeStepsOf(settings).steps, 'time step'))}
      {(settings.mode === 'window' || settings.minSunElevationDeg !== undefined) && (
        <NumberField
          field={FIELDS.minSunElevationDeg}
          value={settings.minSunElevationDeg}
          blank="any time"
          error={errorAt(problems, 'minSunElevationDeg')}
          onChange={(minSunElevationDeg?: number) =>
            onChange({ ...settings, minSunElevationDeg }, 'sun')
          }
        />
      )}
      {number('requiredFold')}
      <ModelFields model={settings} onChange={(change) => onChange({ ...settings, ...change })} />
      {number('gridDeg', plural(Math.max(0, rows * columns), 'cell'))}
      {(['northDeg', 'southDeg', 'westDeg', 'eastDeg'] as const).map((key) => (
        <NumberField
          key={key}
          field={FIELDS[key]}
          value={settings.region[key]}
          error={errorAt(problems, 'region', key)}
          onChange={(value) =>
            onChange({ ...settings, region: { ...settings.region, [key]: value } }, key)
          }
        />
      ))}
    </>
  );
}
