import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { suffixed } from '../../app/basics/format';
import { untakenName } from '../../app/basics/names';
import { describeChanges, summariseChanges } from '../../app/scenario/changes';
import { NameDialog } from '../components/NameDialog';
import { asOpened, requireValid, type Document } from '../state/editor';
import { saveAsNew } from '../state/libraryActions';
import { attempt } from '../state/notify';
import { useLibrary } from '../state/queries';
import { useCommand } from '../state/useCommand';

function Dialog({ document, onClose }: { document: Document; onClose: () => void }): ReactNode {
  const { stored, draft } = document;
  const entries = useLibrary('', false);
  const changes = describeChanges(asOpened(document), draft);
  const isChanged = changes.length > 0;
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
            after, restore the original: this undoes the changes made since you opened it:{' '}
            {summariseChanges(changes)}.
          </p>
        )}
      </NameDialog>
    )
  );
}

export function SaveAsNew({ document }: { document: Document }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const open = (): void =>
    attempt('The scenario was not saved', () =>
      requireValid(document.stored.id).then(() => setOpen(true)),
    );
  useCommand('saveAsNew', open);
  return (
    <>
      <Button variant="default" onClick={open}>
        Save as new
      </Button>
      {isOpen && <Dialog document={document} onClose={() => setOpen(false)} />}
    </>
  );
}
