import { Modal } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';
import { formatMoment } from '../../app/basics/format';
import { summariseChanges } from '../../app/scenario/changes';
import { tableOf, type Cell } from '../../app/tables/table';
import { DataTable } from '../components/DataTable';
import { RowButton } from '../components/SmallButtons';
import { call } from '../host/call';
import { restoreRevision } from '../state/libraryActions';

const COLUMNS = [
  { key: 'saved', label: 'Saved' },
  { key: 'satellites', label: 'Satellites', format: 0 },
  { key: 'changes', label: 'Restoring it changes' },
];

export function HistoryDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const { data: revisions } = useQuery({
    queryKey: ['library', 'history', id],
    queryFn: () => call('library.history', { id }),
    gcTime: 0,
  });
  const table = useMemo(() => {
    const dated = (revisions ?? []).map((revision) => ({
      ...revision,
      saved: formatMoment(revision.savedAt),
      changes: summariseChanges(revision.changes) || 'nothing',
    }));
    const caption = dated.length
      ? 'Restoring keeps the present version in the history too.'
      : 'There are none yet. While you edit, a version is kept about once a minute.';
    return { ...tableOf('Earlier versions', COLUMNS, dated), caption };
  }, [revisions]);
  const records = (): Cell[][] => [
    ['saved', 'name', 'satellites', 'shells', 'changes'],
    ...revisions!.map(({ savedAt, name, satellites, shells, changes }) => [
      formatMoment(savedAt),
      name,
      satellites,
      shells,
      changes.join('; '),
    ]),
  ];
  const restore = (index: number): void => {
    restoreRevision(id, revisions![index].revision);
    onClose();
  };
  const actions = (index: number): ReactNode => (
    <RowButton onClick={() => restore(index)}>Restore</RowButton>
  );
  return (
    <Modal opened size={860} title="History" onClose={onClose}>
      {revisions && <DataTable table={table} records={records} actions={actions} />}
    </Modal>
  );
}
