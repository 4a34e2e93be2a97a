export type FieldPath = readonly (string | number)[];

/** One thing wrong with an input. The message says what would work. */
export interface Problem {
  path: FieldPath;
  message: string;
  /** The command-line options that would help. Only the command line shows them. */
  flags?: string;
}

export type ErrorCode =
  | 'bad-input'
  | 'needs-window-mode'
  | 'unmet'
  | 'not-found'
  | 'conflict'
  | 'storage'
  | 'cancelled'
  | 'internal';

/** An error as it crosses a thread or process boundary. */
export interface Failure {
  code: ErrorCode;
  message: string;
  problems: Problem[];
}

/** An error whose message is written for the user. */
export class TrackweaveError extends Error implements Failure {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly problems: Problem[] = [],
  ) {
    super(message);
  }
}

export function formatPath(path: FieldPath): string {
  return path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : index ? `.${key}` : key))
    .join('');
}

const MOST_PROBLEMS_LISTED = 20;

export function inputError(problems: Problem[], code: ErrorCode = 'bad-input'): TrackweaveError {
  const lines = problems
    .slice(0, MOST_PROBLEMS_LISTED)
    .map(({ path, message }) => (path.length ? `${formatPath(path)}: ${message}` : message));
  if (problems.length > lines.length) lines.push(`… and ${problems.length - lines.length} more.`);
  return new TrackweaveError(code, lines.join('\n'), problems);
}

export function badInput(message: string, ...path: FieldPath): TrackweaveError {
  return inputError([{ path, message }]);
}

export function withFlags(message: string, flags: string, ...path: FieldPath): TrackweaveError {
  return inputError([{ path, message, flags }]);
}

/** Prefixes every line of an input error with where the input came from. `read` may be async. */
export function fromSource<T>(source: string, read: () => T): T {
  const rethrow = (error: unknown): never => {
    if (!(error instanceof TrackweaveError)) throw error;
    throw new TrackweaveError(
      error.code,
      error.message.replace(/^/gm, () => `${source}: `),
      error.problems,
    );
  };
  try {
    const result = read();
    return result instanceof Promise ? (result.catch(rethrow) as T) : result;
  } catch (error) {
    return rethrow(error);
  }
}

export function cancelled(): TrackweaveError {
  return new TrackweaveError('cancelled', 'Cancelled.');
}

export function toFailure(error: unknown): Failure {
  if (error instanceof TrackweaveError) {
    return { code: error.code, message: error.message, problems: error.problems };
  }
  const message = error instanceof Error ? error.message : String(error);
  return { code: 'internal', message, problems: [] };
}

export type Outcome<T> = { value: T } | { failure: Failure };

export async function settle<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if ('value' in outcome) return outcome.value;
  const { code, message, problems } = outcome.failure;
  throw new TrackweaveError(code, message, problems);
}

export function problem(message: string, ...path: FieldPath): Problem[] {
  return [{ path, message }];
}

export function under(prefix: FieldPath, problems: Problem[]): Problem[] {
  return problems.map(({ path, message }) => ({ path: [...prefix, ...path], message }));
}
