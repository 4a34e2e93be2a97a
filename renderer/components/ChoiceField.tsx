import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from './FieldRow';

interface Props<Choice extends string> {
  label: string;
  help: string;
  value: Choice;
  choices: Record<Choice, string>;
  note?: string;
  isWide?: boolean;
  onChange: (value: Choice) => void;
}

export function ChoiceField<Choice extends string>(props: Props<Choice>): ReactNode {
  const { label, help, value, choices, note, isWide, onChange } = props;
  const data = Object.entries<string>(choices).map(([choice, name]) => ({
    value: choice,
    label: name,
  }));
  return (
    <FieldRow
      label={label}
      help={help}
      isWide={isWide}
      below={note && <p className="derived">{note}</p>}
      control={(control) => (
        <NativeSelect
          {...control}
          size="xs"
          data={data}
          value={value}
          onChange={({ target }) => onChange(target.value as Choice)}
        />
      )}
    />
  );
}
