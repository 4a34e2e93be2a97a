import { notifications } from '@mantine/notifications';
import { toFailure } from '../../app/basics/errors';

const closeButtonProps = { 'aria-label': 'Dismiss' };

export function notify(message: string): void {
  notifications.show({ message, color: 'teal', autoClose: 3500, closeButtonProps });
}

/** Runs something that the user asked for. If it fails, says so until that is dismissed. */
export function attempt(failureTitle: string, action: () => Promise<unknown>): void {
  action().catch((error: unknown) => {
    const { code, message } = toFailure(error);
    if (code === 'cancelled') return;
    notifications.show({
      title: failureTitle,
      message,
      color: 'red',
      autoClose: false,
      closeButtonProps,
    });
  });
}
