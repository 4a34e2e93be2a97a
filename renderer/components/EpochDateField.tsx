import { Input } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { edit } from '../state/editor';
import { FieldRow, type RowProps } from './FieldRow';

/** Says whether the date is whole, and so was taken. */
function setDate(date: string): boolean {
  const isWhole = /^(19|2[01])\d\d-/.test(date);
  if (isWhole) edit((draft) => ({ ...draft, epoch: date + draft.epoch.slice(10) }), 'epoch');
  return isWhole;
}

/** Changes the date of the open scenario's epoch, and keeps its time of day. */
export function EpochDateField({ epoch, ...row }: RowProps & { epoch: string }): ReactNode {
  // A year passes through 0002, 0020 and 0202 as it is typed.
  const [typed, setTyped] = useState<string>();
  return (
    <FieldRow
      isWide
      {...row}
      control={(props) => (
        <Input
          {...props}
          key={epoch.slice(10)}
          type="date"
          size="xs"
          min="1900-01-01"
          max="2199-12-31"
          value={typed ?? epoch.slice(0, 10)}
          onChange={({ target }) => setTyped(setDate(target.value) ? undefined : target.value)}
          onBlur={() => setTyped(undefined)}
        />
      )}
    />
  );
}
