import { move, transferableSymbol, valueSymbol } from 'piscina';
import { settle } from '../../app/basics/errors';
import type { Tick } from '../numerics/tick';
import { tickOf, type Control } from './control';
import { TASKS, type TaskName } from './tasks';

export interface Order {
  name: TaskName;
  input: unknown;
  control: Control;
  index: number;
}

function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    const { buffer, byteLength } = value;
    // A view of part of a buffer may share it with something that stays here.
    if (buffer instanceof ArrayBuffer && buffer.byteLength === byteLength) found.add(buffer);
  } else if (typeof value === 'object' && value !== null) {
    for (const part of Object.values(value)) buffersIn(part, found);
  }
  return found;
}

/** The entry of every worker thread. An output's arrays are moved to the caller, not copied. */
export default async function runTask({ name, input, control, index }: Order): Promise<unknown> {
  const task = TASKS[name] as (input: unknown, tick: Tick) => unknown;
  const tick = tickOf(control, index);
  const outcome = await settle(async () => {
    tick(0);
    const output = await task(input, tick);
    tick(1);
    return output;
  });
  return move({ [transferableSymbol]: [...buffersIn(outcome)], [valueSymbol]: outcome });
}
