import { Button, Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { suffixed } from '../../app/basics/format';
import { NameDialog } from '../components/NameDialog';
import type { Document } from '../state/editor';
import { saveAsNew } from '../state/libraryActions';
import { useCommand } from '../state/useCommand';

export function SaveAsNew({
  document: { stored, draft, opened },
}: {
  document: Document;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [restores, setRestores] = useState(true);
  useCommand('saveAsNew', () => setOpen(true));
  const isChanged = isOpen && JSON.stringify(draft) !== JSON.stringify(opened);
  return (
    <>
      <Button variant="default" onClick={() => setOpen(true)}>
        Save as new
      </Button>
      {isOpen && (
        <NameDialog
          title="Save as a new scenario"
          action="Save"
          suggestion={draft.name === opened.name ? suffixed(draft.name, ' variant') : draft.name}
          onSubmit={(name) => saveAsNew(stored.id, name, isChanged && restores)}
          onClose={() => setOpen(false)}
        >
          {isChanged && (
            <Checkbox
              label={`Put “${opened.name}” back as it was when you opened it`}
              checked={restores}
              onChange={({ target }) => setRestores(target.checked)}
            />
          )}
        </NameDialog>
      )}
    </>
  );
}
