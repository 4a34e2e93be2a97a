import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { summariseChanges } from '../../app/scenario/changes';

interface Props {
  /** How the inputs have changed since the result was computed. */
  changes: string[];
  /** What is stale, where current results stand below it. */
  what?: string;
  /** A way back to those inputs. */
  remedy?: ReactNode;
  children?: ReactNode;
}

/** A stored result. Once its inputs have changed it is dimmed, under what they were. */
export function Stale({ changes, what = 'this result', remedy, children }: Props): ReactNode {
  return (
    <>
      {changes.length > 0 && (
        <Alert color="orange" p="xs" title={`Stale: ${what} is for earlier inputs`}>
          <p className="message">Changed since: {summariseChanges(changes, 6)}.</p>
          {remedy}
        </Alert>
      )}
      {children && (
        <div className="stack live" data-stale={changes.length > 0}>
          {children}
        </div>
      )}
    </>
  );
}
