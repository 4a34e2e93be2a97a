import { familyFindings, familyNotes, familyWarnings } from '../../app/search/familyAdvice';
import type { FamilyOutcome } from '../../app/search/familyState';
import { familyVerdict } from '../../app/search/familyVerdict';

/** All that a search's answer says in sentences: its verdict, warnings, findings and notes. */
export function wordsOf(outcome: FamilyOutcome): string {
  return [
    familyVerdict(outcome),
    ...familyWarnings(outcome),
    ...familyFindings(outcome).map(({ text }) => text),
    ...familyNotes(outcome),
  ].join(' ');
}
