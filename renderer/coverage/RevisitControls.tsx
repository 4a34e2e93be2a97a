import { Button, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { SECONDS_PER_DAY } from '../../app/basics/maths';
import { serviceSitesOf, withSites } from '../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../app/coverage/settings';
import { finerStepS, passScaleOf } from '../../app/coverage/step';
import type { Scenario } from '../../app/scenario/schema';
import type { ShellFigures } from '../../app/shells/shells';
import { revisitSettings } from '../../app/tables/revisit';
import { EpochDateField } from '../components/EpochDateField';
import { NumberField } from '../components/NumberField';
import { edit } from '../state/editor';

interface Props {
  scenario: Scenario;
  shells: ShellFigures[];
  /** The window that was chosen for a scenario in steady-state mode. */
  chosen?: CoverageSettings;
}

export const REVISIT_DAYS = {
  label: 'Days',
  unit: '',
  min: 0.01,
  max: 366,
  help: 'The length of the simulation over which revisit is sampled.',
};

/** The window that revisit is read from. A change makes it the scenario's own. */
export function RevisitControls({ scenario, shells, chosen }: Props): ReactNode {
  const { coverage, epoch } = scenario;
  const flying = shells.filter(({ enabled }) => enabled);
  if (!flying.length) return null;
  const { durationS, stepS: ownStepS } =
    coverage.mode === 'window' ? coverage : (chosen ?? revisitSettings(coverage, flying));
  const window = { ...coverage, mode: 'window', durationS, stepS: ownStepS } as const;
  const set = (change: Partial<CoverageSettings>, gesture?: string): void =>
    edit((draft) => ({ ...draft, coverage: { ...window, ...change } }), gesture);
  const stepS = finerStepS(ownStepS!, passScaleOf(flying, serviceSitesOf(withSites(scenario))));

  return (
    <div className="toolbar">
      <Switch
        label="Daylight only"
        checked={coverage.minSunElevationDeg !== undefined}
        onChange={({ target }) => set({ minSunElevationDeg: target.checked ? 0 : undefined })}
      />
      <EpochDateField
        label="Start"
        help="The date of the epoch, which sets the season."
        epoch={epoch}
      />
      <NumberField
        field={REVISIT_DAYS}
        value={Number((durationS! / SECONDS_PER_DAY).toPrecision(6))}
        onChange={(days) => set({ durationS: Math.round(days * SECONDS_PER_DAY) }, 'durationS')}
      />
      {stepS !== undefined && (
        <Button variant="light" onClick={() => set({ stepS })}>
          Use steps of {stepS} s
        </Button>
      )}
    </div>
  );
}
