import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Failure } from '../../app/basics/errors';
import { withFittedStep } from '../../app/coverage/step';
import { call } from '../host/call';
import { editDocument, openDocument } from '../state/editor';
import { attempt } from '../state/notify';

function switchMode(): void {
  const { stored, draft: scenario } = openDocument()!;
  attempt('The mode was not changed', async () => {
    const shells = (await call('design.check', { scenario })).shells.filter(
      ({ enabled }) => enabled,
    );
    editDocument(stored.id, (draft) => ({
      ...draft,
      coverage: withFittedStep(draft.coverage, shells),
    }));
  });
}

export function timeSteppedRemedy({ code }: Failure): ReactNode {
  return (
    code === 'needs-window-mode' && <Button onClick={switchMode}>Use time-stepped mode</Button>
  );
}
