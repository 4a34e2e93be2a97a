import { Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow, type RowProps } from './FieldRow';

interface Props extends RowProps {
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}

export function SwitchField({ isOn, onChange, ...row }: Props): ReactNode {
  return (
    <FieldRow
      {...row}
      control={(props) => (
        <Switch {...props} checked={isOn} onChange={({ target }) => onChange(target.checked)} />
      )}
    />
  );
}
