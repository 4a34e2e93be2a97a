/** Long work calls this often with the share it has done. It throws when the work is cancelled. */
export type Tick = (done: number) => void;

export const NO_TICK: Tick = () => {};
