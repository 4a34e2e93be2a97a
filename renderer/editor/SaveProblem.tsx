import { Alert, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { save, type Document } from '../state/editor';
import { keepBothVersions } from '../state/libraryActions';

/** Why a valid edit is not in the library, and how to get it there. */
export function SaveProblem({ document: { stored, failure } }: { document: Document }): ReactNode {
  if (!failure || failure.code === 'bad-input') return null;
  return (
    <Alert color="red" title="Your changes are still here, but not saved">
      <p className="message">{failure.message}</p>
      {failure.code === 'conflict' ? (
        <Button mt={6} onClick={() => keepBothVersions(stored.id)}>
          Keep both versions
        </Button>
      ) : (
        <Button mt={6} onClick={() => void save(stored.id)}>
          Try again
        </Button>
      )}
    </Alert>
  );
}
