export type FieldPath = readonly (string | number)[];

/** One thing wrong with an input. The message says what would work. Logic reads the other members only. */
export interface Problem {
  path: FieldPath;
  message: string;
  /** The engine's problems give the code and the parameters that their message was written from. */
  code?: string;
  params?: unknown[];
  /** The message for the window, where the other one names scenario keys. */
  inForm?: string;
  /** The command-line options that would help. Only the command line shows them. */
  flags?: string;
  /** The file or the scenario that it is in, followed by a colon. */
  source?: string;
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
  override name = 'TrackweaveError';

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

export function inputError(
  problems: Problem[],
  code: ErrorCode = 'bad-input',
  nameOf = formatPath,
): TrackweaveError {
  const lines = problems
    .slice(0, MOST_PROBLEMS_LISTED)
    .map(
      ({ source = '', path, message }) =>
        source + (path.length ? `${nameOf(path)}: ${message}` : message),
    );
  if (problems.length > lines.length) lines.push(`… and ${problems.length - lines.length} more.`);
  return new TrackweaveError(code, lines.join('\n'), problems);
}

export function throwIfAny(problems: Problem[], code?: ErrorCode): void {
  if (problems.length) throw inputError(problems, code);
}

export function badInput(message: string, ...path: FieldPath): TrackweaveError {
  return inputError([{ path, message }]);
}

/** What a library throws is put down to the input. Our own errors say more, and are kept. */
export function asInputError(error: unknown, message: string): TrackweaveError {
  return error instanceof TrackweaveError ? error : badInput(message);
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
      error.message
        .split('\n')
        .map((line) => `${source}: ${line}`)
        .join('\n'),
      error.problems.map((one) => ({ ...one, source: `${source}: ${one.source ?? ''}` })),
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
  return problems.map((one) => ({ ...one, path: [...prefix, ...one.path] }));
}
