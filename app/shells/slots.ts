import { z } from 'zod';
import { canonicalText } from '../basics/canonical';
import { problem, type Problem } from '../basics/errors';
import { FIELDS } from '../basics/fields';
import { formatNumber } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { range } from '../basics/maths';
import { numberIn } from '../basics/validation';

const SLOT_NUMBER = { ...FIELDS.slots, min: 0, max: FIELDS.slots.max - 1 };

export const slotKeys = {
  slots: numberIn(FIELDS.slots).optional(),
  filled: z
    .array(numberIn(SLOT_NUMBER))
    .min(1, 'needs at least one slot.')
    .max(LIMITS.satellites)
    .optional(),
};

export interface Slotted {
  satellites: number;
  slots?: number;
  filled?: number[];
}

/** How many places the pattern is laid out for. */
export function slotsOf({ slots, satellites }: Slotted): number {
  return slots ?? satellites;
}

export function isPartlyFilled(shell: Slotted): boolean {
  return shell.satellites < slotsOf(shell);
}

export function filledOf({ filled, satellites }: Slotted): number[] {
  return filled ?? range(satellites);
}

export function withFilled<Shell extends Slotted>(
  shell: Shell,
  slots: number,
  filled: number[],
): Shell {
  const places = [...new Set(filled)].sort((a, b) => a - b);
  return { ...shell, satellites: places.length, slots, filled: places };
}

/** The same satellites, each in the nearest of a new number of slots. */
export function withSlots<Shell extends Slotted>(shell: Shell, slots: number): Shell {
  const moved = filledOf(shell).map((slot) => Math.round((slot * slots) / slotsOf(shell)) % slots);
  return withFilled(shell, slots, moved);
}

/** Shells that fill different slots of one pattern, as the one shell that they make. Undefined for any others. */
export function joinedParts<Shell extends Slotted>(parts: Shell[]): Shell | undefined {
  const [first] = parts;
  const patternOf = (shell: Shell): string =>
    canonicalText(shell, ['name', 'links', 'satellites', 'filled']);
  const filled = parts.flatMap((own) => own.filled ?? []);
  const areParts =
    parts.length > 1 &&
    parts.every((own) => own.filled && patternOf(own) === patternOf(first)) &&
    new Set(filled).size === filled.length;
  if (!areParts) return undefined;
  return filled.length === slotsOf(first)
    ? { ...first, satellites: filled.length, slots: undefined, filled: undefined }
    : withFilled(first, slotsOf(first), filled);
}

export function slotProblems({ satellites, slots, filled }: Slotted): Problem[] {
  if (slots === undefined)
    return filled
      ? problem('is missing; "filled" needs the number of slots that it counts in.', 'slots')
      : [];
  if (!filled)
    return slots === satellites
      ? []
      : problem(
          `is missing; list which ${formatNumber(satellites)} of the ${formatNumber(slots)} slots are filled, counting from 0, or fill them all with "satellites": ${slots}.`,
          'filled',
        );
  const seen = new Set<number>();
  for (const [at, slot] of filled.entries()) {
    if (slot >= slots)
      return problem(`must be a slot from 0 to ${slots - 1}, not ${slot}.`, 'filled', at);
    if (seen.has(slot)) return problem(`slot ${slot} is listed twice.`, 'filled', at);
    seen.add(slot);
  }
  return filled.length === satellites
    ? []
    : problem(
        `must be the number of filled slots, ${filled.length}, not ${satellites}.`,
        'satellites',
      );
}
