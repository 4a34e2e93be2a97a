import { z } from 'zod';
import { problem, type Problem } from '../basics/errors';
import { FIELDS } from '../basics/fields';
import { formatNumber, listOf } from '../basics/format';
import { divisors } from '../basics/maths';
import { choiceOf, numberIn, objectOf } from '../basics/validation';
import type { Figures } from './figures';
import type { ShellForm } from './form';
import {
  designedShell,
  everyShell,
  PATTERN_PARAMETERS,
  type FieldKey,
  type PatternKind,
} from './kind';
import { orbitProblems, replacedBy, withNode, type Resolved } from './orbit';
import {
  countEntry,
  describeApsides,
  describeSeparation,
  eccentricityEntries,
  inclinationEntries,
  nodeEntries,
  nodeFormEntry,
} from './patternForm';
import { slotProblems, slotsOf } from './slots';

export const walkerSchema = objectOf({
  kind: z.literal('walker'),
  ...everyShell,
  pattern: choiceOf(['delta', 'star']).default('delta'),
  altitudeKm: numberIn(FIELDS.altitudeKm),
  planes: numberIn(FIELDS.planes),
  phasing: numberIn(FIELDS.phasing),
  planeSpacingDeg: numberIn(FIELDS.planeSpacingDeg).optional(),
  ...designedShell,
}).overwrite(withNode);

export type GivenWalker = z.output<typeof walkerSchema>;
export type Walker = Resolved<GivenWalker>;

function walkerProblems(walker: GivenWalker): Problem[] {
  const { planes, phasing } = walker;
  const [satellites, noun] = [slotsOf(walker), walker.slots ? 'slots' : 'satellites'];
  if (satellites % planes !== 0) {
    const fitting = divisors(satellites);
    const nearPlanes = [fitting.findLast((n) => n < planes), fitting.find((n) => n > planes)];
    const below = satellites - (satellites % planes);
    const nearCounts = [below, below + planes].filter((count) => count > 0);
    return problem(
      `${planes} planes do not divide ${satellites} ${noun} evenly; use ` +
        `${listOf(nearPlanes.filter((n) => n !== undefined))} planes, or ${listOf(nearCounts)} ${noun}.`,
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
  walker: GivenWalker,
  parameter: FieldKey,
  value: number,
  swept: FieldKey[],
): number {
  const [satellites, { planes }] = [slotsOf(walker), walker];
  if (parameter === 'planes' && !swept.includes('satellites'))
    return divisors(satellites).reduce((best, other) =>
      Math.abs(other - value) < Math.abs(best - value) ? other : best,
    );
  if (swept.includes('planes')) return value;
  if (parameter === 'phasing') return Math.min(value, planes - 1);
  return parameter === 'satellites' ? nearestMultiple(value, planes) : value;
}

function walkerForm(walker: GivenWalker, figures?: Figures): ShellForm {
  const { planes, pattern, sunSynchronous, slots } = walker;
  const node = nodeEntries(walker, pattern === 'star' ? 360 : 360 / planes);
  const eachPlane = `${formatNumber(slotsOf(walker) / planes)} ${slots ? 'slots ' : ''}in each plane`;
  return {
    entries: [
      ...inclinationEntries(walker, figures),
      ...(sunSynchronous ? node : []),
      {
        key: 'altitudeKm',
        note:
          describeApsides(figures) ??
          (figures && `RAAN drifts ${formatNumber(figures.nodalRateDegPerDay, 3)}°/day`),
      },
      countEntry(walker),
      ...(sunSynchronous && planes > 1
        ? [{ label: 'Put all in one plane', does: { planes: 1, phasing: 0 } }]
        : []),
      {
        key: 'planes',
        note:
          figures &&
          eachPlane + (sunSynchronous && planes > 1 ? '; each has its own local time' : ''),
      },
      { key: 'phasing', note: describeSeparation(figures) },
      'beam',
    ],
    more: {
      label: 'Pattern, eccentricity, node…',
      entries: [
        {
          label: 'Pattern',
          help: 'Delta spreads the RAANs over 360°, and star over 180°.',
          value: pattern,
          choices: { delta: 'Delta', star: 'Star' },
          changes: { delta: { pattern: 'delta' }, star: { pattern: 'star' } },
        },
        { key: 'planeSpacingDeg', blank: 'even' },
        ...eccentricityEntries(walker, figures),
        nodeFormEntry(walker, figures),
        ...(sunSynchronous ? [] : node),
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
  isMeasured: false,
  islRules: 'steps',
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
  describe: (walker) =>
    `Walker ${walker.pattern} ${slotsOf(walker)}/${walker.planes}/${walker.phasing}`,
  describeTrack: () =>
    'One revolution of the first satellite. Each satellite of a Walker shell has its own ground track, so no band is drawn.',
  givenAltitude: ({ altitudeKm }) => altitudeKm,
  problems: (walker) => [
    ...walkerProblems(walker),
    ...orbitProblems(walker),
    ...slotProblems(walker),
  ],
  followers: replacedBy,
  nearestValid,
  mended: (walker) => ({
    ...walker,
    satellites: walker.slots
      ? walker.satellites
      : nearestMultiple(walker.satellites, walker.planes),
    phasing: walker.phasing % walker.planes,
  }),
  form: walkerForm,
} satisfies PatternKind<GivenWalker>;
