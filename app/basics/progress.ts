/** How a caller follows and stops a call. */
export interface CallContext {
  signal?: AbortSignal;
  onProgress?: (done: number) => void;
}

/** The context for one part of a job, whose progress fills the span from `from` to `to`. */
export function partOf({ signal, onProgress }: CallContext, from: number, to: number): CallContext {
  return { signal, onProgress: (done) => onProgress?.(from + done * (to - from)) };
}
