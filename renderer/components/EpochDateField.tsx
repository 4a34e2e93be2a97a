import { Input } from '@mantine/core';
import type { ReactNode } from 'react';
import { edit } from '../state/editor';
import { FieldRow } from './FieldRow';

function setDate(date: string): void {
  if (/^(19|2[01])\d\d-/.test(date))
    edit((draft) => ({ ...draft, epoch: date + draft.epoch.slice(10) }), 'epoch');
}

/** Changes the date of the open scenario's epoch, and keeps its time of day. */
export function EpochDateField({
  epoch,
  ...words
}: Record<'epoch' | 'label' | 'help', string>): ReactNode {
  return (
    <FieldRow
      isWide
      {...words}
      control={(props) => (
        <Input
          {...props}
          key={epoch.slice(10)}
          type="date"
          size="xs"
          value={epoch.slice(0, 10)}
          onChange={({ target }) => setDate(target.value)}
        />
      )}
    />
  );
}
