import { z } from 'zod';
import { problem, type Problem } from '../basics/errors';
import { describeExpected, FIELDS } from '../basics/fields';
import { numberIn } from '../basics/validation';

/** What chains, Walker shells and listed orbits all say of an orbit, besides its size. */
export const orbitKeys = {
  inclinationDeg: numberIn(FIELDS.inclinationDeg).optional(),
  sunSynchronous: z.boolean().optional(),
  eccentricity: numberIn(FIELDS.eccentricity).optional(),
  perigeeDeg: numberIn(FIELDS.perigeeDeg).optional(),
};

export const placeKeys = {
  nodeLongitudeDeg: numberIn(FIELDS.nodeLongitudeDeg).optional(),
  raanDeg: numberIn(FIELDS.raanDeg).optional(),
  nodeLocalTimeH: numberIn(FIELDS.nodeLocalTimeH).optional(),
  phaseDeg: numberIn(FIELDS.phaseDeg).default(0),
};

export type GivenOrbit = z.output<z.ZodObject<typeof orbitKeys & typeof placeKeys>>;

/** With its inclination solved and its node as a longitude, as the numerics take it. */
export type Resolved<Given> = Given & { inclinationDeg: number; nodeLongitudeDeg: number };

/** The three ways to give a node. */
export const NODE_FORMS = {
  nodeLongitudeDeg: 'Longitude',
  raanDeg: 'RAAN',
  nodeLocalTimeH: 'Local time',
} as const;
export type NodeKey = keyof typeof NODE_FORMS;
export const NODE_KEYS = Object.keys(NODE_FORMS) as NodeKey[];
export const NO_NODE = {
  nodeLongitudeDeg: undefined,
  raanDeg: undefined,
  nodeLocalTimeH: undefined,
};

export function nodeKeyOf(orbit: GivenOrbit): NodeKey {
  return NODE_KEYS.find((key) => orbit[key] !== undefined) ?? 'nodeLongitudeDeg';
}

/** A node that is not given lies on the prime meridian. */
export function withNode<Given extends GivenOrbit>(orbit: Given): Given {
  if (orbit[nodeKeyOf(orbit)] !== undefined) return orbit;
  // In the schema's order, so that a scenario is the same text however often it is read.
  const entries = Object.entries(orbit).filter(([key]) => key !== 'nodeLongitudeDeg');
  entries.splice(
    entries.findIndex(([key]) => key === 'phaseDeg'),
    0,
    ['nodeLongitudeDeg', 0],
  );
  return Object.fromEntries(entries) as Given;
}

export function orbitProblems(orbit: GivenOrbit): Problem[] {
  const { inclinationDeg, sunSynchronous } = orbit;
  const [first, second] = NODE_KEYS.filter((key) => orbit[key] !== undefined);
  if (!sunSynchronous && inclinationDeg === undefined)
    return problem(
      `is missing; give ${describeExpected(FIELDS.inclinationDeg)}, or "sunSynchronous": true.`,
      'inclinationDeg',
    );
  if (sunSynchronous && inclinationDeg !== undefined)
    return problem(
      'is solved for a sun-synchronous orbit; leave one of the two out.',
      'inclinationDeg',
    );
  return second
    ? problem(`cannot be combined with "${first}"; give the node in one way.`, second)
    : [];
}

/** What is dropped when a sweep sets this key. */
export function replacedBy(key: string): Partial<GivenOrbit> {
  if (key === 'inclinationDeg') return { sunSynchronous: undefined };
  return key in NODE_FORMS ? NO_NODE : {};
}
