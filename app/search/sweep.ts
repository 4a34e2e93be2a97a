import { z } from 'zod';
import { analysisSettingsOf } from '../analyses/registry';
import type { Problem } from '../basics/errors';
import { accepts, describeExpected, FIELDS, withUnit } from '../basics/fields';
import { formatNumber } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { range } from '../basics/maths';
import { choiceOf } from '../basics/validation';
import { scoreOf, type MeritName, type Merits } from '../merits';
import type { Scenario } from '../scenario/schema';
import { BEAM_PARAMETERS } from '../shells/beam';
import { kindOf, PARAMETERS, type Shell } from '../shells/kinds';
import { shellName } from '../shells/shells';

export type Parameter = (typeof PARAMETERS)[number];

export const MOST_CASE_COLUMNS = 64;

export const axesSchema = z
  .array(
    z.object({
      shell: z.int().min(1),
      parameter: choiceOf(PARAMETERS),
      from: z.number(),
      to: z.number(),
      steps: z.int().min(1),
      /** Where only some whole numbers are valid, the nearest to each step. */
      values: z.array(z.number()).max(LIMITS.sweepDesigns).optional(),
      /** In a table of cases, the first axis names them, and a design takes the nth value of every axis. */
      cases: z.array(z.string().max(LIMITS.nameLength)).max(LIMITS.sweepDesigns).optional(),
    }),
  )
  .min(1, 'needs one or two axes.')
  .max(MOST_CASE_COLUMNS)
  .refine((axes) => axes.length <= 2 || axes[0].cases, 'takes at most two axes.')
  .refine(
    (axes) =>
      !axes[0]?.cases || axes.every(({ values }) => values?.length === axes[0].cases!.length),
    'must each have a value for every case.',
  );

/** One parameter of one shell (counted from 1), in even steps with both ends included. */
export type Axis = z.output<typeof axesSchema>[number];

export interface SweepRow extends Partial<Merits> {
  index: number;
  /** Whether it meets the scenario's requirements, if there are any. */
  result?: string;
  /** Why this design could not be computed. */
  problem?: string;
  /** Why its figures may be undersampled. */
  warning?: string;
}

export interface Sweep {
  id: string;
  scenario: Scenario;
  axes: Axis[];
  rows: SweepRow[];
}

export function parametersOf(shell: Shell): Parameter[] {
  // The count of a shell with chosen slots is not free.
  const fixed = 'slots' in shell && shell.slots ? 'satellites' : undefined;
  return PARAMETERS.filter(
    (parameter) => kindOf(shell).parameters.includes(parameter) && parameter !== fixed,
  );
}

export function axisValues({ parameter, from, to, steps, values: valid }: Axis): number[] {
  if (valid) return valid;
  const values = range(steps).map((step) => from + ((to - from) * step) / Math.max(1, steps - 1));
  return [
    ...new Set(
      values.map((value) =>
        'whole' in FIELDS[parameter] ? Math.round(value) : Number(value.toPrecision(12)),
      ),
    ),
  ];
}

/** The axes, with each step moved to the nearest value that the shell can take. */
export function withValidValues({ shells }: Scenario, axes: Axis[]): Axis[] {
  if (axes[0].cases) return axes;
  return axes.map((given) => {
    const axis = { ...given, values: undefined };
    const shell = shells[axis.shell - 1];
    const swept = axes
      .filter((other) => other.shell === axis.shell)
      .map(({ parameter }) => parameter);
    const values = axisValues(axis).map((value) =>
      kindOf(shell).nearestValid(shell, axis.parameter, value, swept),
    );
    return { ...axis, values: [...new Set(values)] };
  });
}

/** The values of every design, the last axis changing fastest. */
export function sweepPoints(axes: Axis[]): number[][] {
  const [first, second] = axes;
  if (first.cases) return first.cases.map((_, at) => axes.map(({ values }) => values![at]));
  const inner = second ? axisValues(second).map((value) => [value]) : [[]];
  return axisValues(first).flatMap((value) => inner.map((rest) => [value, ...rest]));
}

export function axisLabel({ shells }: Scenario, { shell, parameter }: Axis): string {
  return `${shellName(shells[shell - 1], shell - 1)}: ${FIELDS[parameter].label}`;
}

/** "inclination 78°", after its shell's name if there are several. */
export function describeAxisValue(
  { shells }: Scenario,
  { shell, parameter }: Axis,
  value: number,
): string {
  const { label, unit } = FIELDS[parameter];
  const owner = shells.length > 1 ? `${shellName(shells[shell - 1], shell - 1)} ` : '';
  return `${owner}${label.charAt(0).toLowerCase()}${label.slice(1).replace(/ \p{L}$/u, '')} ${withUnit(value, unit)}`;
}

export function axisProblems({ shells }: Scenario, axes: Axis[]): Problem[] {
  const problemOf = (
    { shell: number, parameter, from, to }: Axis,
    at: number,
  ): string | undefined => {
    const shell = shells.at(number - 1);
    if (!shell) return `there is no shell ${number}; the scenario has ${shells.length}.`;
    if (!shell.enabled)
      return `shell ${number} is switched off, so sweeping it would change nothing.`;
    const known = parametersOf(shell);
    if (!known.includes(parameter))
      return `shell ${number} has no ${parameter}; it has ${known.join(', ')}.`;
    if (axes.slice(0, at).some((other) => other.shell === number && other.parameter === parameter))
      return `is the same as ${axes[0].cases ? 'an earlier column' : 'the first axis'}.`;
    return [from, to].every((end) => accepts(FIELDS[parameter], end))
      ? undefined
      : `each end must be ${describeExpected(FIELDS[parameter])}.`;
  };
  const designs = axes[0].cases?.length ?? axes.reduce((product, { steps }) => product * steps, 1);
  const tooMany = `give ${formatNumber(designs)} designs and the limit is ${formatNumber(LIMITS.sweepDesigns)}; use fewer steps.`;
  return [
    ...axes.flatMap((axis, at) =>
      [problemOf(axis, at) ?? []].flat().map((message) => ({ path: ['axes', at], message })),
    ),
    ...(designs > LIMITS.sweepDesigns ? [{ path: ['axes'], message: tooMany }] : []),
  ];
}

function withParameter(shell: Shell, parameter: Parameter, value: number): Shell {
  return BEAM_PARAMETERS.some((key) => key === parameter)
    ? { ...shell, beam: { ...shell.beam, [parameter]: value } }
    : ({ ...shell, ...kindOf(shell).followers(parameter), [parameter]: value } as Shell);
}

export function designAt(scenario: Scenario, axes: Axis[], values: number[]): Scenario {
  const shells = [...scenario.shells];
  // An altitude is set last, so that a change of orbit does not clear it.
  const turnOf = (at: number): number => Number(axes[at].parameter === 'altitudeKm');
  for (const at of range(axes.length).sort((a, b) => turnOf(a) - turnOf(b))) {
    const { shell, parameter } = axes[at];
    shells[shell - 1] = withParameter(shells[shell - 1], parameter, values[at]);
  }
  // A case is taken as it was given, and so is a sweep that was stored without valid values.
  for (const { shell } of axes.filter((axis) => axis.values && !axes[0].cases))
    shells[shell - 1] = kindOf(shells[shell - 1]).mended(shells[shell - 1]);
  return { ...scenario, shells };
}

/** Whether two of its satellites pass nearer than the scenario's warning. */
export function collides({ minSeparationKm }: SweepRow, scenario: Scenario): boolean {
  return (minSeparationKm ?? Infinity) < analysisSettingsOf(scenario).warnBelowKm;
}

/** The two figures on which a front is marked. */
export type Pair = [MeritName, MeritName];
export const USUAL_PAIR: Pair = ['satellites', 'continuousAreaPct'];

/** The places of the rows that no other row beats on both figures. One that collides is no contender. */
export function paretoFront(
  rows: (SweepRow & { collides?: boolean })[],
  pair = USUAL_PAIR,
): Set<number> {
  const ranked = rows
    .filter((row) => pair.every((name) => Number.isFinite(row[name])) && !row.collides)
    .map((row) => ({
      index: row.index,
      x: scoreOf(pair[0], row[pair[0]]!),
      y: scoreOf(pair[1], row[pair[1]]!),
    }))
    .sort((a, b) => b.x - a.x || b.y - a.y);
  const front = new Set<number>();
  let last = { x: Infinity, y: -Infinity };
  for (const { index, x, y } of ranked) {
    if (y <= last.y && !(x === last.x && y === last.y)) continue;
    front.add(index);
    last = { x, y };
  }
  return front;
}

/** The figures that a sweep computes beside the usual ones. */
export function furtherFigures({ search }: Scenario): MeritName[] {
  return [...new Set([...(search?.figures ?? []), ...(search?.pareto ?? [])])];
}
