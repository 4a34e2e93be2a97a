import type { CallInput, CallName } from '../../app/api';
import type { NamedFile } from '../../app/results';
import { bridge } from '../host/call';
import { openDocument, requireSaved, useEditor } from './editor';
import { runJob } from './jobs';
import { attemptOnInputs, notify, notifyWarning } from './notify';
import { confirmed } from './question';

/** Offers a finished file to the user. If it cannot be written, another place can be tried without making it again. */
async function offer({ warnings = [], ...file }: NamedFile): Promise<void> {
  const saved = await bridge.saveFile(file);
  if ('failure' in saved) {
    const question = {
      title: 'The export failed',
      text: saved.failure.message,
      yes: 'Choose another location',
      no: 'Cancel',
    };
    return (await confirmed(question)) ? offer({ ...file, warnings }) : undefined;
  }
  if (!saved.value) return;
  if (warnings.length) notifyWarning(`Saved ${saved.value}, with a warning`, warnings.join(' '));
  else notify(`Saved ${saved.value}`);
}

export function saveFile(make: () => NamedFile | Promise<NamedFile>): void {
  attemptOnInputs('The export failed', async () => offer(await make()));
}

type ExportCall = Extract<CallName, `export.${string}`>;

export function exportFile<Name extends ExportCall>(name: Name, input: CallInput<Name>): void {
  saveFile(() => runJob<ExportCall>('Exporting', name, input));
}

export function exportOpenScenario(file: CallInput<'export.scenario'>['file']): void {
  const scenario = openDocument()?.draft;
  if (scenario) exportFile('export.scenario', { scenario, file });
}

export function exportLibrary(): void {
  saveFile(async () => {
    for (const document of Object.values(useEditor.getState().documents))
      if (document?.failure?.code === 'bad-input') await requireSaved(document.stored.id);
    return runJob('Exporting', 'library.export', {});
  });
}
