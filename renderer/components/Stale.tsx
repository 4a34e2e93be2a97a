import { Alert, List } from '@mantine/core';
import type { ReactNode } from 'react';
import { firstChanges } from '../../app/scenario/changes';

interface Props {
  /** How the inputs have changed since the result was computed. */
  changes: string[];
  /** When the inputs were taken, as in “since the slot search”. */
  what?: string;
  /** A way back to those inputs. */
  remedy?: ReactNode;
  children?: ReactNode;
}

/** A stored result. Once its inputs have changed it is dimmed, under what they were. */
export function Stale({
  changes,
  what = 'this result was computed',
  remedy,
  children,
}: Props): ReactNode {
  return (
    <>
      {changes.length > 0 && (
        <Alert color="orange" p="xs" title={`Out of date: inputs have changed since ${what}`}>
          <List size="sm">
            {firstChanges(changes, 4).map((change, at) => (
              <List.Item key={at}>{change}</List.Item>
            ))}
          </List>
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
