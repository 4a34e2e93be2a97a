import { closest, distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { inputError, type Problem } from './errors';
import { describeExpected, type NumberField } from './fields';
import { formatNumber, listOf } from './format';

// zod would otherwise compile its checks with `new Function`, which the page's CSP forbids.
z.config({ jitless: true });

export function quote(input: unknown): string {
  const text = typeof input === 'number' ? String(input) : JSON.stringify(input);
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

function mustBe(expected: string, input: unknown): string {
  return input === undefined
    ? `is missing; give ${expected}.`
    : `must be ${expected}, not ${quote(input)}.`;
}

export function numberIn(field: NumberField): z.ZodNumber {
  const rule = {
    error: ({ input }: { input?: unknown }): string => mustBe(describeExpected(field), input),
    abort: true,
  };
  const bounded = z.number({ error: rule.error }).min(field.min, rule).max(field.max, rule);
  return field.whole ? bounded.int(rule) : bounded;
}

export function textOf(longest: number): z.ZodString {
  return z.string().max(longest, `may have at most ${formatNumber(longest)} characters.`);
}

/** A date, or a date and a time, in UTC unless it names an offset. NaN for any other text. */
export function momentMs(text: string): number {
  const [, date, time = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ??
    [];
  return z.iso.date().safeParse(date).success ? Date.parse(`${date}T${time}${zone}`) : NaN;
}

/** Blank is allowed. */
export const momentSchema = z.string().refine((text) => !text || !Number.isNaN(momentMs(text)), {
  error: ({ input }) => mustBe('a date in UTC, such as "2027-03-01" or "2027-03-01T06:00"', input),
});

export function choiceOf<const Choice extends string>(
  choices: readonly Choice[],
): z.ZodEnum<{ [Key in Choice]: Key }> {
  return z.enum(choices, { error: ({ input }) => mustBe(listOf(choices.map(quote)), input) });
}

/** The known word that a user most likely meant, if any is near enough. */
export function nearestWord(word: string, known: readonly string[]): string | undefined {
  const lower = known.map((candidate) => candidate.toLowerCase());
  const typed = word.toLowerCase().slice(0, 100);
  const guess =
    lower.find((candidate) => typed.length > 2 && candidate.includes(typed)) ??
    closest(typed, lower);
  const isNear = guess.includes(typed) || distance(typed, guess) <= Math.max(2, guess.length / 2);
  return isNear ? known[lower.indexOf(guess)] : undefined;
}

/** An object that refuses unknown keys and suggests the nearest known one. */
export function objectOf<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  const explain = (key: string): string => {
    const guess = nearestWord(key, known);
    const advice = guess ? `did you mean "${guess}"?` : `the known ones are ${known.join(', ')}.`;
    return `unknown key ${quote(key)}; ${advice}`;
  };
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.slice(0, 5).map(explain).join(' ')
        : undefined,
  });
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text in quotes',
  boolean: 'true or false',
  object: 'an object in { }',
  array: 'a list in [ ]',
};

function describeTypeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_type') return undefined;
  return mustBe(TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`, issue.input);
}

export function check<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): { value?: z.output<Schema>; problems: Problem[] } {
  const result = schema.safeParse(input, { error: describeTypeIssue });
  if (result.success) return { value: result.data, problems: [] };
  return {
    problems: result.error.issues.map(({ path, message }) => ({
      path: path.filter((key) => typeof key !== 'symbol'),
      message,
    })),
  };
}

export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const { value, problems } = check(schema, input);
  if (problems.length) throw inputError(problems);
  return value as z.output<Schema>;
}
