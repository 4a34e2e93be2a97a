import { Alert, Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoment, plural } from '../../app/basics/format';
import { call } from '../host/call';
import { exportLibrary } from '../state/exportActions';
import { attempt, notify } from '../state/notify';
import { refreshLibrary, useLibraryStatus } from '../state/queries';

function settle(restores: boolean): void {
  attempt('The backup was not restored', async () => {
    const restored = await call('library.settleDamage', { restores });
    await refreshLibrary();
    if (restores) notify(`Restored ${plural(restored, 'scenario')}.`);
  });
}

function Notice({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Alert className="notice" color="orange" radius={0} p="xs" title={title}>
      <Group justify="space-between" wrap="nowrap">
        {children}
      </Group>
    </Alert>
  );
}

/** Says, above every page, when the library is not as it should be. */
export function LibraryNotice(): ReactNode {
  const { temporaryBecause, damage } = useLibraryStatus();
  if (temporaryBecause) {
    return (
      <Notice title="Changes last only until you quit">
        <p className="message">{temporaryBecause}</p>
        <Button flex="none" onClick={exportLibrary}>
          Export my work
        </Button>
      </Notice>
    );
  }
  return (
    damage && (
      <Notice title="Your library was damaged, so a new one was begun">
        <p className="message">
          The damaged file is kept as {damage.setAsideAs}.{' '}
          {damage.backup
            ? `The newest backup is from ${formatMoment(damage.backup.madeAt)}.`
            : 'There is no backup.'}
        </p>
        <Group gap="xs" flex="none">
          {damage.backup && <Button onClick={() => settle(true)}>Restore the backup</Button>}
          <Button variant="default" onClick={() => settle(false)}>
            Dismiss
          </Button>
        </Group>
      </Notice>
    )
  );
}
