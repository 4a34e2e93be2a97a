import type { FieldPath, Problem } from '../../app/basics/errors';

/** The problems inside one part of a scenario, with paths from that part. */
export function within(problems: Problem[], ...prefix: FieldPath): Problem[] {
  return problems
    .filter(({ path }) => prefix.every((key, at) => path[at] === key))
    .map(({ path, message }) => ({ path: path.slice(prefix.length), message }));
}

export function errorAt(problems: Problem[], ...path: FieldPath): string | undefined {
  return within(problems, ...path).find((problem) => problem.path.length === 0)?.message;
}
