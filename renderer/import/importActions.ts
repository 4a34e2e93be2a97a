import { create } from 'zustand';
import { unwrap } from '../../app/errors';
import type { ImportOptions, Inspection } from '../../app/importing';
import type { NamedFile } from '../../app/results';
import { bridge, call } from '../host/call';
import { edit, openDocument } from '../state/editor';
import { runJob } from '../state/jobs';
import { show } from '../state/libraryActions';
import { attempt } from '../state/notify';
import { updateSession, useSession } from '../state/session';

export interface PendingImport {
  key: number;
  file: NamedFile;
}

/** Files that wait for the user to look at their preview, first in front. */
export const usePendingImports = create<{ queue: PendingImport[] }>(() => ({ queue: [] }));

let lastKey = 0;

export function closeImport(): void {
  usePendingImports.setState(({ queue }) => ({ queue: queue.slice(1) }));
}

export async function importAsNew(file: NamedFile, options: ImportOptions): Promise<void> {
  const scenario = await runJob('Importing', 'import.build', { file, options });
  show(await call('library.create', { scenario }), 'coverage');
}

export async function importIntoOpen(
  file: NamedFile,
  options: ImportOptions,
  { content }: Inspection,
): Promise<void> {
  const scenario = await runJob('Importing', 'import.build', {
    file,
    options,
    into: openDocument()!.draft,
  });
  edit(() => scenario);
  updateSession({
    page: 'coverage',
    topics: { ...useSession.getState().topics, coverage: content === 'sites' ? 'sites' : 'map' },
  });
}

/** Opens a scenario at once; anything else gets a preview, where its errors are shown too. */
export function openFile(
  read: () => Promise<NamedFile | undefined> = async () => unwrap(await bridge.openFile()),
): void {
  attempt('The file did not open', async () => {
    const file = await read();
    if (!file) return;
    const inspection = await runJob('Reading', 'import.inspect', { file, options: {} }).catch(
      () => undefined,
    );
    if (inspection?.content === 'scenario') await importAsNew(file, {});
    else
      usePendingImports.setState(({ queue }) => ({ queue: [...queue, { key: ++lastKey, file }] }));
  });
}
