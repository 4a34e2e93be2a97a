import { Alert, Button } from '@mantine/core';
import { IconArrowBackUp, IconArrowForwardUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { IconButton } from '../components/IconButton';
import { Header } from '../shell/Header';
import { isSaved, redo, save, undo, type Document } from '../state/editor';
import { useHasFieldError } from '../state/fieldErrors';
import { keepBothVersions } from '../state/libraryActions';
import { useLibraryStatus } from '../state/queries';
import { useCommand } from '../state/useCommand';

function saveStatus(document: Document, isTemporary: boolean, hasFieldError: boolean): string {
  if (hasFieldError || document.failure?.code === 'bad-input') return 'not saved: fix the error';
  if (document.failure) return 'not saved';
  if (isTemporary) return 'in memory only';
  return isSaved(document) ? 'saved' : 'saving';
}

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

interface Props {
  title: string;
  document: Document;
  tabs: ReactNode;
  children?: ReactNode;
}

/** The header of a page that edits the open design. */
export function DesignHeader({ title, document, tabs, children }: Props): ReactNode {
  const { temporaryBecause } = useLibraryStatus();
  const hasFieldError = useHasFieldError();
  useCommand('undo', undo);
  useCommand('redo', redo);
  return (
    <Header
      title={title}
      status={saveStatus(document, Boolean(temporaryBecause), hasFieldError)}
      isWarning={Boolean(document.failure) || hasFieldError}
    >
      {tabs}
      <IconButton
        label="Undo"
        icon={IconArrowBackUp}
        data-repeats
        disabled={!document.past.length}
        onClick={undo}
      />
      <IconButton
        label="Redo"
        icon={IconArrowForwardUp}
        data-repeats
        disabled={!document.future.length}
        onClick={redo}
      />
      {children}
    </Header>
  );
}
