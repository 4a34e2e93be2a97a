import { Button, Group, Modal, Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { toFailure } from '../../app/basics/errors';
import { capitalised } from '../../app/basics/format';
import { check } from '../../app/basics/validation';
import { nameSchema } from '../../app/scenario/schema';

interface Props {
  title: string;
  action: string;
  suggestion: string;
  onSubmit: (name: string) => Promise<void>;
  /** A second way to submit the name. */
  other?: Pick<Props, 'action' | 'onSubmit'>;
  onClose: () => void;
  children?: ReactNode;
}

export function NameDialog({
  title,
  action,
  suggestion,
  onSubmit,
  other,
  onClose,
  children,
}: Props): ReactNode {
  const [name, setName] = useState(suggestion);
  const [failure, setFailure] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const problem = check(nameSchema, name).problems.at(0)?.message;
  const submit = (event: SyntheticEvent, send = onSubmit): void => {
    event.preventDefault();
    setBusy(true);
    send(name.trim())
      .then(onClose, (error: unknown) => setFailure(toFailure(error).message))
      .finally(() => setBusy(false));
  };
  return (
    <Modal opened title={title} onClose={onClose}>
      <form onSubmit={submit}>
        <Stack>
          <TextInput
            data-autofocus
            label="Name"
            value={name}
            error={problem ? capitalised(problem) : failure}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setName(target.value)}
          />
          {children}
          <Group justify="end" gap="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            {other && (
              <Button
                variant="light"
                disabled={Boolean(problem) || isBusy}
                onClick={(event) => submit(event, other.onSubmit)}
              >
                {other.action}
              </Button>
            )}
            <Button type="submit" disabled={Boolean(problem) || isBusy}>
              {action}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
