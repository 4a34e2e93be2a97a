import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Failure } from '../../app/basics/errors';
import { inWindowMode } from '../../app/coverage/window';
import { edit } from '../state/editor';

export function windowModeRemedy({ code }: Failure): ReactNode {
  const switchMode = (): void =>
    edit((draft) => ({ ...draft, coverage: inWindowMode(draft.coverage) }));
  return code === 'needs-window-mode' && <Button onClick={switchMode}>Use window mode</Button>;
}
