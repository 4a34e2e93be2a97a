import { Input } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { FieldRow, type RowProps } from './FieldRow';

type Props = RowProps & { date: string; onChange: (date: string) => void };

/** A date as YYYY-MM-DD. It is passed on only once it is whole. */
export function DateField({ date, onChange, ...row }: Props): ReactNode {
  // A year passes through 0002, 0020 and 0202 as it is typed.
  const [typed, setTyped] = useState<string>();
  const take = (text: string): void => {
    const isWhole = /^(19|2[01])\d\d-/.test(text);
    if (isWhole) onChange(text);
    setTyped(isWhole ? undefined : text);
  };
  return (
    <FieldRow
      isWide
      {...row}
      control={(props) => (
        <Input
          {...props}
          type="date"
          size="xs"
          min="1900-01-01"
          max="2199-12-31"
          value={typed ?? date}
          onChange={({ target }) => take(target.value)}
          onBlur={() => setTyped(undefined)}
        />
      )}
    />
  );
}
