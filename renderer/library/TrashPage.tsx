import { Button, Group, Modal } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import type { LibraryEntry } from '../../app/api';
import { formatMoment } from '../../app/basics/format';
import { tableOf } from '../../app/tables/table';
import { DataTable } from '../components/DataTable';
import { Empty } from '../components/Empty';
import { Header } from '../shell/Header';
import { eraseScenario, restoreScenario } from '../state/libraryActions';
import { useLibrary } from '../state/queries';

const COLUMNS = [
  { key: 'name', label: 'Scenario' },
  { key: 'satellites', label: 'Satellites', format: 0 },
  { key: 'edited', label: 'Last edited' },
];

export function TrashPage(): ReactNode {
  const entries = useLibrary('', true);
  const [erasing, setErasing] = useState<LibraryEntry>();
  const table = useMemo(() => {
    const dated = (entries ?? []).map((entry) => ({
      ...entry,
      edited: formatMoment(entry.updatedAt),
    }));
    return tableOf('Scenarios in the trash', COLUMNS, dated);
  }, [entries]);
  const actions = (index: number): ReactNode => (
    <Group gap={6} justify="end" wrap="nowrap">
      <Button variant="default" onClick={() => restoreScenario(entries![index].id)}>
        Restore
      </Button>
      <Button variant="default" onClick={() => setErasing(entries![index])}>
        Erase…
      </Button>
    </Group>
  );
  const erase = (): void => {
    eraseScenario(erasing!.id);
    setErasing(undefined);
  };
  return (
    <div className="page" data-plain>
      <Header title="Trash" />
      <main className="view">
        {entries?.length === 0 && (
          <Empty title="The trash is empty">
            <p>A scenario that you move here stays until you erase it.</p>
          </Empty>
        )}
        {table.rows.length > 0 && <DataTable table={table} actions={actions} />}
      </main>
      <Modal
        opened={Boolean(erasing)}
        title="Erase for good?"
        onClose={() => setErasing(undefined)}
      >
        <p className="message">“{erasing?.name}” cannot be restored after this.</p>
        <Group justify="end" gap="xs" mt="md">
          <Button data-autofocus variant="default" onClick={() => setErasing(undefined)}>
            Keep it
          </Button>
          <Button color="red.9" onClick={erase}>
            Erase
          </Button>
        </Group>
      </Modal>
    </div>
  );
}
