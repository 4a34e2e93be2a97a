import type { ReactNode } from 'react';
import { edit } from '../state/editor';
import { DateField } from './DateField';
import type { RowProps } from './FieldRow';

function setDate(date: string): void {
  edit((draft) => ({ ...draft, epoch: date + draft.epoch.slice(10) }), 'epoch');
}

/** Changes the date of the open scenario's epoch, and keeps its time of day. */
export function EpochDateField({ epoch, ...row }: RowProps & { epoch: string }): ReactNode {
  return <DateField key={epoch.slice(10)} {...row} date={epoch.slice(0, 10)} onChange={setDate} />;
}
