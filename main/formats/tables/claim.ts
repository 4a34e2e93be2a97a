import type { Meaning } from '../../../app/files/importing';
import type { Heading } from './headings';
import { roughly } from './numbers';

/** What one column might hold, by its heading and its values. */
export interface Claim {
  at: number;
  heading: Heading;
  /** The cells that are not blank. */
  values: string[];
  meanings: Meaning[];
  isSure: boolean;
  /** What settled it, where the heading did not. */
  because?: string;
}

export const numbersOf = (claim?: Claim): number[] =>
  (claim?.values ?? []).map((cell) => roughly(cell)).filter((value) => !Number.isNaN(value));

export function settled(claim: Claim, meaning: Meaning, because?: string): Claim {
  return { ...claim, meanings: [meaning], isSure: true, because };
}
