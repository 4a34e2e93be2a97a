import { Option, type Command } from 'commander';
import { fromSource, TrackweaveError } from '../../../app/basics/errors';
import { plural } from '../../../app/basics/format';
import type { Store } from '../../../db/store';
import { readInputFile } from '../../formats/files';
import { defaultDataDir } from '../locations';
import { writeOneFile, writesTo } from './output';

export function dataDirOption(): Option {
  return new Option('--data-dir <dir>', 'the folder of the library (default: the desktop app’s)');
}

async function withStore(
  dataDir: string | undefined,
  work: (store: Store) => void | Promise<void>,
): Promise<void> {
  // Loaded here, so that commands that only compute never load SQLite.
  const store = new (await import('../../../db/store')).Store(dataDir ?? defaultDataDir());
  try {
    const { temporaryBecause, damage } = store.status();
    const obstacle =
      temporaryBecause ??
      (damage && 'The library was damaged. Open the workstation, which offers a backup.');
    if (obstacle) throw new TrackweaveError('storage', obstacle);
    await work(store);
  } finally {
    store.close();
  }
}

export function addLibraryCommands(program: Command): void {
  const library = program
    .command('library')
    .description('export or import the whole library, with its history and sweeps');
  writesTo(library.command('export'), '--out <file>', 'the file to write')
    .description('write the library as one file')
    .addOption(dataDirOption())
    .action(({ out, dataDir }: { out: string; dataDir?: string }) =>
      withStore(dataDir, async (store) => {
        await writeOneFile(out, store.exportAll());
        console.log(`Written to ${out}`);
      }),
    );
  library
    .command('import')
    .description('add the scenarios of an exported library or a backup; nothing is overwritten')
    .argument('<file>')
    .addOption(dataDirOption())
    .action((path: string, { dataDir }: { dataDir?: string }) => {
      const { bytes } = readInputFile(path);
      return withStore(dataDir, (store) => {
        const added = fromSource(path, () => store.importAll(bytes));
        console.log(`Added ${plural(added, 'scenario')}.`);
      });
    });
}
