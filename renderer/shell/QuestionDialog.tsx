import { Button, Group, Modal } from '@mantine/core';
import type { ReactNode } from 'react';
import { useQuestion } from '../state/question';

export function QuestionDialog(): ReactNode {
  const asked = useQuestion((state) => state.asked);
  return (
    asked && (
      <Modal opened zIndex={300} title={asked.title} onClose={() => asked.answer(false)}>
        <p className="message">{asked.text}</p>
        <Group justify="end" gap="xs" mt="md">
          <Button data-autofocus variant="default" onClick={() => asked.answer(false)}>
            {asked.no}
          </Button>
          <Button color="red.9" onClick={() => asked.answer(true)}>
            {asked.yes}
          </Button>
        </Group>
      </Modal>
    )
  );
}
