import { Checkbox } from '@mantine/core';
import { IconArrowLeft } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { analysisSettingsOf } from '../../app/analyses/registry';
import type { Setting } from '../../app/analyses/unit';
import { LIMITS } from '../../app/basics/limits';
import { textOf } from '../../app/basics/validation';
import { stageOrderOf } from '../../app/deployment/stageOrder';
import type { Scenario } from '../../app/scenario/schema';
import type { Shell } from '../../app/shells/kinds';
import { activeEntries, activePatterns, shellName } from '../../app/shells/shells';
import { ChoiceField } from '../components/ChoiceField';
import { DateField } from '../components/DateField';
import { IconButton } from '../components/IconButton';
import { NumberField } from '../components/NumberField';
import { Swatch } from '../components/Swatch';
import { TextField } from '../components/TextField';

export interface ViewProps {
  scenario: Scenario;
}

const TODAY = new Date().toISOString().slice(0, 10);
const TEXT = textOf(LIMITS.nameLength);

function ShellOrder({
  shells,
  value,
  onChange,
}: {
  shells: Shell[];
  value: number[];
  onChange: (order: number[]) => void;
}): ReactNode {
  const order = stageOrderOf(shells, value);
  const deploySooner = (at: number): void =>
    onChange(
      order
        .with(at, order[at - 1])
        .with(at - 1, order[at])
        .map((index) => index + 1),
    );
  return (
    <div className="toolbar">
      <span>Order:</span>
      {order.map((index, at) => {
        const name = shellName(shells[index], index);
        return (
          <span key={index} className="chip">
            {at > 0 && (
              <IconButton
                size="sm"
                label={`Deploy ${name} sooner`}
                icon={IconArrowLeft}
                onClick={() => deploySooner(at)}
              />
            )}
            <Swatch index={index} />
            {name}
          </span>
        );
      })}
    </div>
  );
}

interface Props extends ViewProps {
  settings: Record<string, Setting>;
  edit: (change: (scenario: Scenario) => Scenario, gesture?: string) => void;
}

/** A control for each of some settings of analyses. */
export function SettingFields({ scenario, settings, edit }: Props): ReactNode {
  const values: Record<string, unknown> = analysisSettingsOf(scenario);
  const given: Record<string, unknown> = scenario.analysis ?? {};
  const entries = activePatterns(scenario.shells);
  return Object.entries(settings).map(([key, setting]): ReactElement | false => {
    const value = values[key];
    const set = (chosen: unknown): void =>
      edit(
        (draft) => ({ ...draft, analysis: { ...draft.analysis, [key]: chosen } }),
        ['number', 'optional', 'text', 'date'].includes(setting.type) ? key : undefined,
      );
    switch (setting.type) {
      case 'number':
        return <NumberField key={key} field={setting} value={value as number} onChange={set} />;
      case 'optional':
        return (
          <NumberField
            key={key}
            field={setting}
            blank={setting.blank}
            value={given[key] as number | undefined}
            onChange={set}
          />
        );
      case 'date': {
        const date = ((value as string) || scenario.epoch).slice(0, 10);
        return (
          <DateField
            key={key}
            label={setting.label}
            help={setting.help}
            date={date}
            tag={setting.isAhead && date < TODAY ? 'has passed' : undefined}
            onChange={(chosen) => set(chosen === scenario.epoch.slice(0, 10) ? undefined : chosen)}
          />
        );
      }
      case 'switch':
        return (
          <Checkbox
            key={key}
            label={setting.label}
            checked={value as boolean}
            onChange={({ target }) => set(target.checked)}
          />
        );
      case 'choice':
        return <ChoiceField key={key} isWide {...setting} value={value as string} onChange={set} />;
      case 'text':
        return (
          <TextField
            key={key}
            label={setting.label}
            help={setting.help}
            schema={TEXT}
            value={value as string}
            onChange={set}
          />
        );
      // Its view offers the sites.
      case 'site':
        return false;
      case 'shell-order':
        return (
          activeEntries(scenario.shells).length > 1 && (
            <ShellOrder
              key={key}
              shells={scenario.shells}
              value={value as number[]}
              onChange={set}
            />
          )
        );
      case 'shell':
        return (
          entries.length > 1 && (
            <ChoiceField
              key={key}
              isWide
              label={setting.label}
              help="The shell that this analysis starts from."
              value={String(value)}
              choices={Object.fromEntries(
                entries.map((entry) => [String(entry.index + 1), entry.name]),
              )}
              onChange={(number) => set(Number(number))}
            />
          )
        );
    }
  });
}
