import { cancelled } from '../../app/basics/errors';
import type { Tick } from '../numerics/tick';

/** Memory that a job's threads share: a stop flag, then each task's progress. */
export type Control = Int32Array<SharedArrayBuffer>;

const WHOLE = 10_000;

export function newControl(tasks: number): Control {
  return new Int32Array(new SharedArrayBuffer(4 * (1 + tasks)));
}

export function requestStop(control: Control): void {
  Atomics.store(control, 0, 1);
}

export function tickOf(control: Control, task: number): Tick {
  return (done) => {
    if (Atomics.load(control, 0)) throw cancelled();
    control[1 + task] = done * WHOLE;
  };
}

export function progressOf(control: Control): number {
  return (
    control.subarray(1).reduce((total, done) => total + done, 0) / WHOLE / (control.length - 1)
  );
}
