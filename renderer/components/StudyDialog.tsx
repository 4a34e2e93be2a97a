import { Button, Group, Modal, Stack, Textarea, TextInput } from '@mantine/core';
import { IconFileText } from '@tabler/icons-react';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { LIMITS } from '../../app/basics/limits';
import type { Cover } from '../../app/study/cover';
import { attemptOnInputs } from '../state/notify';
import { updateSession, useSession } from '../state/session';

export type StudyFile = 'report.pdf' | 'study.xlsx';

interface Props {
  /** What the study is of. Its title and notes are kept until another is exported. */
  subject: string;
  onSave: (file: StudyFile, cover: Cover) => void;
}

export function coverOf(subject: string, { cover } = useSession.getState()): Cover {
  const { title, author, notes } = cover ?? {};
  return cover?.subject === subject ? { title, author, notes } : { author };
}

export function StudyDialog({
  subject,
  onSave,
  onClose,
}: Props & { onClose: () => void }): ReactNode {
  const cover = coverOf(subject, useSession());
  const field = (key: keyof Cover, maxLength: number): object => ({
    value: cover[key] ?? '',
    maxLength,
    onChange: ({ target }: { target: { value: string } }) =>
      updateSession({ cover: { ...cover, [key]: target.value, subject } }),
  });
  const save = (event: SyntheticEvent, file: StudyFile): void => {
    event.preventDefault();
    onSave(file, cover);
    onClose();
  };
  return (
    <Modal opened title="Study report" onClose={onClose}>
      <form onSubmit={(event) => save(event, 'report.pdf')}>
        <Stack gap="xs">
          <TextInput
            data-autofocus
            label="Title"
            placeholder="Optional"
            {...field('title', LIMITS.nameLength)}
          />
          <TextInput
            label="Author"
            placeholder="Optional"
            {...field('author', LIMITS.nameLength)}
          />
          <Textarea
            label="Notes"
            placeholder="Optional"
            rows={4}
            {...field('notes', LIMITS.notesLength)}
          />
          <Group justify="end" gap="xs" mt="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button variant="light" onClick={(event) => save(event, 'study.xlsx')}>
              Save workbook
            </Button>
            <Button type="submit">Save PDF</Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}

export function StudyButton({ disabled, ...props }: Props & { disabled?: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        leftSection={<IconFileText size={15} />}
        disabled={disabled}
        onClick={() => attemptOnInputs('The export failed', () => setOpen(true))}
      >
        Study report
      </Button>
      {isOpen && <StudyDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
