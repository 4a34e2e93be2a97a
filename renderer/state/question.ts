import { create } from 'zustand';

export interface Question {
  title: string;
  text: string;
  /** The labels of the button that goes ahead, and of the one that does not. */
  yes: string;
  no: string;
}

export const useQuestion = create<{ asked?: Question & { answer(isYes: boolean): void } }>(
  () => ({}),
);

/** Asks before work is destroyed. A question that is open already is answered with no. */
export function confirmed(question: Question): Promise<boolean> {
  useQuestion.getState().asked?.answer(false);
  return new Promise((resolve) => {
    const answer = (isYes: boolean): void => {
      useQuestion.setState({ asked: undefined });
      resolve(isYes);
    };
    useQuestion.setState({ asked: { ...question, answer } });
  });
}

export function confirmedErasing(what: string): Promise<boolean> {
  return confirmed({
    title: 'Erase permanently?',
    text: `${what} cannot be restored after this.`,
    yes: 'Erase',
    no: 'Keep it',
  });
}
