import { Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from './FieldRow';

interface Props {
  label: string;
  help: string;
  isOn: boolean;
  note?: string;
  error?: string;
  onChange: (isOn: boolean) => void;
}

export function SwitchField({ label, help, isOn, note, error, onChange }: Props): ReactNode {
  return (
    <FieldRow
      label={label}
      help={help}
      error={error}
      below={note && <p className="derived">{note}</p>}
      control={(props) => (
        <Switch
          {...props}
          size="xs"
          checked={isOn}
          onChange={({ target }) => onChange(target.checked)}
        />
      )}
    />
  );
}
