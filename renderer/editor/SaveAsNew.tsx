import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { suffixed } from '../../app/basics/format';
import { untakenName } from '../../app/basics/names';
import { NameDialog } from '../components/NameDialog';
import { asOpened, type Document } from '../state/editor';
import { saveAsNew } from '../state/libraryActions';
import { useLibrary } from '../state/queries';
import { useCommand } from '../state/useCommand';

function Dialog({ document, onClose }: { document: Document; onClose: () => void }): ReactNode {
  const { stored, draft } = document;
  const entries = useLibrary('', false);
  const isChanged = JSON.stringify(draft) !== JSON.stringify(asOpened(document));
  const restoring = {
    action: 'Save, and restore the original',
    onSubmit: (name: string) => saveAsNew(stored.id, name, true),
  };
  return (
    entries && (
      <NameDialog
        title="Save as a new scenario"
        action="Save"
        suggestion={untakenName(
          suffixed(draft.name.replace(/ variant( \(\d+\))?$/, ''), ' variant'),
          (name) => entries.some((entry) => entry.name === name),
        )}
        onSubmit={(name) => saveAsNew(stored.id, name, false)}
        other={isChanged ? restoring : undefined}
        onClose={onClose}
      >
        {isChanged && (
          <p>
            Your changes are also in “{draft.name}”, as every edit is saved. To compare before and
            after, restore the original: its design goes back to how you opened it.
          </p>
        )}
      </NameDialog>
    )
  );
}

export function SaveAsNew({ document }: { document: Document }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useCommand('saveAsNew', () => setOpen(true));
  return (
    <>
      <Button variant="default" onClick={() => setOpen(true)}>
        Save as new
      </Button>
      {isOpen && <Dialog document={document} onClose={() => setOpen(false)} />}
    </>
  );
}
