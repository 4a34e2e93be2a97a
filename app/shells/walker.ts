import { z } from 'zod';
import { problem, type Problem } from '../basics/errors';
import { FIELDS } from '../basics/fields';
import { formatNumber, listOf } from '../basics/format';
import { divisors } from '../basics/integers';
import { choiceOf, numberIn, objectOf } from '../basics/validation';
import type { Figures } from './figures';
import { describeSeparation, INCLINATIONS, nodeSlider, type ShellForm } from './form';
import {
  designedShell,
  everyShell,
  PATTERN_PARAMETERS,
  type FieldKey,
  type PatternKind,
} from './kind';

export const walkerSchema = objectOf({
  kind: z.literal('walker'),
  ...everyShell,
  pattern: choiceOf(['delta', 'star']).default('delta'),
  altitudeKm: numberIn(FIELDS.altitudeKm),
  planes: numberIn(FIELDS.planes),
  phasing: numberIn(FIELDS.phasing),
  planeSpacingDeg: numberIn(FIELDS.planeSpacingDeg).optional(),
  ...designedShell,
});

export type Walker = z.output<typeof walkerSchema>;

function walkerProblems({ satellites, planes, phasing }: Walker): Problem[] {
  if (satellites % planes !== 0) {
    const fitting = divisors(satellites);
    const nearPlanes = [fitting.findLast((n) => n < planes), fitting.find((n) => n > planes)];
    const below = satellites - (satellites % planes);
    const nearCounts = [below, below + planes].filter((count) => count > 0);
    return problem(
      `${planes} planes do not divide ${satellites} satellites evenly; use ` +
        `${listOf(nearPlanes.filter((n) => n !== undefined))} planes, or ${listOf(nearCounts)} satellites.`,
      'planes',
    );
  }
  if (phasing < planes) return [];
  return problem(
    `must be below the number of planes: 0 to ${planes - 1}, not ${phasing}.`,
    'phasing',
  );
}

/** Where none is given: neighbouring planes of a star are staggered by half a slot, and those of a delta by one step. */
export function assumedPhasing(planes: number, isStar: boolean): number {
  return isStar ? Math.floor(planes / 2) : 1 % planes;
}

/** A delta pattern unless said otherwise, with its first satellite at its node. */
export function walkerOf(
  fields: Pick<
    Walker,
    'satellites' | 'planes' | 'phasing' | 'inclinationDeg' | 'altitudeKm' | 'beam'
  > &
    Partial<Walker>,
): Walker {
  return {
    kind: 'walker',
    enabled: true,
    pattern: 'delta',
    nodeLongitudeDeg: 0,
    phaseDeg: 0,
    ...fields,
  };
}

function nearestMultiple(satellites: number, planes: number): number {
  return planes * Math.max(1, Math.round(satellites / planes));
}

function nearestValid(
  { satellites, planes }: Walker,
  parameter: FieldKey,
  value: number,
  swept: FieldKey[],
): number {
  if (parameter === 'planes' && !swept.includes('satellites'))
    return divisors(satellites).reduce((best, other) =>
      Math.abs(other - value) < Math.abs(best - value) ? other : best,
    );
  if (swept.includes('planes')) return value;
  if (parameter === 'phasing') return Math.min(value, planes - 1);
  return parameter === 'satellites' ? nearestMultiple(value, planes) : value;
}

function walkerForm(walker: Walker, figures?: Figures): ShellForm<Walker> {
  const { satellites, planes, pattern, nodeLongitudeDeg } = walker;
  return {
    entries: [
      { key: 'inclinationDeg', slider: INCLINATIONS },
      {
        key: 'altitudeKm',
        note: figures && `node turns ${formatNumber(figures.nodalRateDegPerDay, 3)}°/day`,
      },
      { key: 'satellites', slider: 'count' },
      { key: 'planes', note: figures && `${formatNumber(satellites / planes)} in each plane` },
      { key: 'phasing', note: describeSeparation(figures) },
      'beam',
    ],
    more: {
      label: 'Pattern, node, phase, name',
      entries: [
        {
          key: 'pattern',
          label: 'Pattern',
          help: 'Delta spreads the nodes over 360°, and star over 180°.',
          choices: { delta: 'Delta', star: 'Star' },
        },
        { key: 'planeSpacingDeg', blank: 'even' },
        {
          key: 'nodeLongitudeDeg',
          slider: nodeSlider(nodeLongitudeDeg, pattern === 'star' ? 360 : 360 / planes),
        },
        { key: 'phaseDeg' },
        'name',
      ],
    },
  };
}

export const WALKER_KIND = {
  noun: 'Walker',
  isPattern: true,
  hasOneTrack: false,
  assumptions: [],
  parameters: [...PATTERN_PARAMETERS, 'planes', 'phasing', 'planeSpacingDeg'],
  tuning: {
    key: 'phasing',
    noun: 'phasing',
    axis: 'Phasing F',
    bounds: ({ planes }) => [0, planes - 1],
  },
  count: ({ satellites }) => satellites,
  countStep: ({ planes }) => planes,
  describe: ({ pattern, satellites, planes, phasing }) =>
    `Walker ${pattern} ${satellites}/${planes}/${phasing}`,
  describeTrack: () =>
    'One revolution of the first satellite. Each satellite of a Walker shell has a track of its own, so there is no band.',
  givenAltitude: ({ altitudeKm }) => altitudeKm,
  problems: walkerProblems,
  followers: () => ({}),
  nearestValid,
  mended: (walker) => ({
    ...walker,
    satellites: nearestMultiple(walker.satellites, walker.planes),
    phasing: walker.phasing % walker.planes,
  }),
  form: walkerForm,
} satisfies PatternKind<Walker>;
