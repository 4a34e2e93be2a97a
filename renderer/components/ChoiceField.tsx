import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow, type RowProps } from './FieldRow';

interface Props<Choice extends string> extends RowProps {
  value: Choice;
  choices: Record<Choice, string>;
  onChange: (value: Choice) => void;
}

export function ChoiceField<Choice extends string>(props: Props<Choice>): ReactNode {
  const { value, choices, onChange, ...row } = props;
  const data = Object.entries<string>(choices).map(([choice, name]) => ({
    value: choice,
    label: name,
  }));
  return (
    <FieldRow
      {...row}
      control={(control) => (
        <NativeSelect
          {...control}
          data={data}
          value={value}
          onChange={({ target }) => onChange(target.value as Choice)}
        />
      )}
    />
  );
}
