import type { z } from 'zod';
import { LIMITS } from '../basics/limits';
import { objectOf, textOf } from '../basics/validation';

/** What the user adds to a study. */
export const coverSchema = objectOf({
  title: textOf(LIMITS.nameLength),
  author: textOf(LIMITS.nameLength),
  notes: textOf(LIMITS.notesLength),
}).partial();

export type Cover = z.output<typeof coverSchema>;
