import { z } from 'zod';
import { under } from '../basics/errors';
import { FIELDS } from '../basics/fields';
import { formatNumber } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { numberIn, objectOf, textOf } from '../basics/validation';
import { beamSchema } from './beam';
import { everyShell, NO_PATTERN, type ShellKind } from './kind';
import { orbitKeys, orbitProblems, placeKeys, withNode } from './orbit';

export const listedOrbitSchema = objectOf({
  name: textOf(LIMITS.nameLength).optional(),
  altitudeKm: numberIn(FIELDS.altitudeKm),
  ...orbitKeys,
  ...placeKeys,
}).overwrite(withNode);

export const listSchema = objectOf({
  kind: z.literal('list'),
  ...everyShell,
  orbits: z
    .array(listedOrbitSchema)
    .min(1, 'needs at least one orbit.')
    .max(LIMITS.listedOrbits, `may have at most ${formatNumber(LIMITS.listedOrbits)} orbits.`),
  beam: beamSchema,
});

export type ListedOrbit = z.output<typeof listedOrbitSchema>;
export type OrbitList = z.output<typeof listSchema>;

export function isList(shell: { kind: string }): shell is OrbitList {
  return shell.kind === 'list';
}

export const LIST_KIND = {
  noun: 'List',
  ...NO_PATTERN,
  isMeasured: false,
  assumptions: ['The figures of a list of orbits are those of its median orbit.'],
  count: ({ orbits }) => orbits.length,
  describe: () => 'List of orbits',
  problems: ({ orbits }) =>
    orbits.flatMap((orbit, at) => under(['orbits', at], orbitProblems(orbit))),
  form: () => ({ entries: [{ topic: 'orbits', label: 'Edit the orbits' }, 'beam', 'name'] }),
} satisfies ShellKind<OrbitList>;
