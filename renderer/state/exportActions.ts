import type { CallInput } from '../../app/api';
import { unwrap } from '../../app/basics/errors';
import type { NamedFile } from '../../app/results';
import { bridge } from '../host/call';
import { openDocument } from './editor';
import { runJob } from './jobs';
import { attempt, notify } from './notify';

export function saveFile(make: () => NamedFile | Promise<NamedFile>): void {
  attempt('The export failed', async () => {
    const name = unwrap(await bridge.saveFile(await make()));
    if (name) notify(`Saved ${name}`);
  });
}

export function exportOpenScenario(file: CallInput<'export.scenario'>['file']): void {
  const scenario = openDocument()?.draft;
  if (scenario) saveFile(() => runJob('Exporting', 'export.scenario', { scenario, file }));
}

export function exportLibrary(): void {
  saveFile(() => runJob('Exporting', 'library.export', {}));
}
