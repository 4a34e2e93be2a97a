import { create } from 'zustand';
import { unwrap } from '../../app/basics/errors';
import { plural } from '../../app/basics/format';
import type { ImportOptions, Inspection } from '../../app/files/importing';
import type { NamedFile } from '../../app/results';
import { keepFrame } from '../editor/serviceAreaActions';
import { bridge, call } from '../host/call';
import { editDocument, openDocument } from '../state/editor';
import { refuseFieldError } from '../state/fieldErrors';
import { runJob } from '../state/jobs';
import { showDesign } from '../state/libraryActions';
import { attempt, notify } from '../state/notify';
import { refreshLibrary } from '../state/queries';
import { showTopic, useSession } from '../state/session';

export interface PendingImport {
  key: number;
  file: NamedFile;
  /** Those that its preview starts with. */
  options: ImportOptions;
}

/** Files that wait for the user to look at their preview, first in front. */
export const usePendingImports = create<{ queue: PendingImport[] }>(() => ({ queue: [] }));

let lastKey = 0;

export function closeImport(): void {
  usePendingImports.setState(({ queue }) => ({ queue: queue.slice(1) }));
}

export async function importAsNew(
  file: NamedFile,
  options: ImportOptions,
  abort?: AbortController,
): Promise<void> {
  await showDesign(await runJob('Importing', 'import.build', { file, options }, abort));
}

export async function importIntoOpen(
  file: NamedFile,
  options: ImportOptions,
  { content, changes = [] }: Inspection,
  abort?: AbortController,
): Promise<void> {
  refuseFieldError();
  const { stored, draft: into } = openDocument()!;
  const scenario = await runJob('Importing', 'import.build', { file, options, into }, abort);
  keepFrame(stored.id, into.coverage);
  editDocument(stored.id, () => scenario);
  notify(`${changes.join(' ')} The scenario’s notes list what was assumed.`);
  if (options.areGateways) showTopic('network', 'gateways');
  else if (useSession.getState().page !== 'network')
    showTopic('coverage', content === 'sites' ? 'sites' : 'map');
}

/** An exported library is gzip, and a backup is SQLite. */
function isLibrary({ bytes }: NamedFile): boolean {
  return (
    (bytes[0] === 0x1f && bytes[1] === 0x8b) ||
    new TextDecoder().decode(bytes.subarray(0, 15)) === 'SQLite format 3'
  );
}

/** Opens a scenario at once; anything else gets a preview, where its errors are shown too. */
export function openFile(
  read: () => Promise<NamedFile | undefined> = async () => unwrap(await bridge.openFile()),
  options: ImportOptions = {},
): void {
  attempt('The file did not open', async () => {
    const file = await read();
    if (!file) return;
    if (isLibrary(file)) {
      notify(`Added ${plural(await call('library.import', file), 'scenario')} from ${file.name}.`);
      return refreshLibrary();
    }
    const inspection = await runJob('Reading', 'import.inspect', { file, options: {} }).catch(
      () => undefined,
    );
    if (inspection?.content === 'scenario') await importAsNew(file, {});
    else
      usePendingImports.setState(({ queue }) => ({
        queue: [...queue, { key: ++lastKey, file, options }],
      }));
  });
}

/** Opens the files that the user double-clicked, now and whenever there is another. */
export function listenForOpenedFiles(): (() => void) | undefined {
  const takeAll = (): void =>
    openFile(async () => {
      const outcome = (await bridge.openedFiles?.take()) ?? { value: undefined };
      if ('failure' in outcome || outcome.value) takeAll();
      return unwrap(outcome);
    });
  takeAll();
  return bridge.openedFiles?.onWaiting(takeAll);
}
