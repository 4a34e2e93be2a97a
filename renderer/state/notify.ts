import { notifications } from '@mantine/notifications';
import { canonicalText } from '../../app/basics/canonical';
import { settle, type Failure } from '../../app/basics/errors';
import { useEditor } from './editor';
import { fieldError, refuseFieldError, useFieldErrors } from './fieldErrors';

export function notify(message: string): void {
  notifications.show({ message, color: 'teal', autoClose: 3500 });
}

/** It stays until it is dismissed. */
export function notifyWarning(title: string, message: string): void {
  notifications.show({ title, message, color: 'orange', autoClose: false });
}

const pending = new Set<string>();
/** The failures on screen, by their notifications. */
const failures = new Map<string, { title: string; cause?: string }>();

function dismiss(isPast: (failure: { title: string; cause?: string }) => boolean): void {
  for (const [id, failure] of failures)
    if (isPast(failure) && failures.delete(id)) notifications.hide(id);
}

const causeOf = ({ code, problems }: Failure): string => canonicalText([code, problems]);

/** The errors that stand in the fields and drafts now. */
function inputErrors(): string[] {
  const drafts = Object.values(useEditor.getState().documents).map((one) => one?.failure);
  return [fieldError(), ...drafts].flatMap((failure) => (failure ? causeOf(failure) : []));
}

const dismissMended = (): void =>
  dismiss(({ cause }) => cause !== undefined && !inputErrors().includes(cause));
useFieldErrors.subscribe(dismissMended);
useEditor.subscribe(dismissMended);

/**
 * Runs something that the user asked for. If it fails, says so until that is dismissed, tried again or mended.
 * An action with a `subject` does not start again on that subject while it runs.
 */
export function attempt(failureTitle: string, action: () => unknown, subject?: string): void {
  const key = `${failureTitle} ${subject}`;
  if (subject !== undefined && pending.has(key)) return;
  pending.add(key);
  dismiss(({ title }) => title === failureTitle);
  void settle(action).then((outcome) => {
    pending.delete(key);
    if ('value' in outcome || outcome.failure.code === 'cancelled') return;
    const { message } = outcome.failure;
    const id = `${failureTitle} ${message}`;
    failures.set(id, {
      title: failureTitle,
      cause: inputErrors().find((one) => one === causeOf(outcome.failure)),
    });
    notifications.show({ id, title: failureTitle, message, color: 'red', autoClose: false });
  });
}

/** The same for an action that reads the inputs, which is refused while a field is in error. */
export function attemptOnInputs(
  failureTitle: string,
  action: () => unknown,
  subject?: string,
): void {
  attempt(
    failureTitle,
    () => {
      refuseFieldError();
      return action();
    },
    subject,
  );
}
