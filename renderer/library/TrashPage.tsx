import { Button, Group } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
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
      <Button variant="default" onClick={() => eraseScenario(entries![index])}>
        Erase…
      </Button>
    </Group>
  );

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
    </div>
  );
}
