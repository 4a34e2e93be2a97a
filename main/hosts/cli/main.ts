import { Command, CommanderError } from 'commander';
import { TrackweaveError } from '../../../app/basics/errors';
import { PRODUCT_VERSION } from '../../../app/basics/product';
import { addAnalysisCommands } from './analysisCommands';
import { addDesignCommands } from './designCommands';
import { addExportCommands } from './exportCommands';
import { addImportCommands } from './importCommands';
import { addLibraryCommands } from './libraryCommands';
import { addOrbitCommands } from './orbitCommands';
import { addRadioCommands } from './radioCommands';
import { addSearchCommands } from './searchCommands';
import { addStudyCommands } from './studyCommands';
import { addWorkstationCommands } from './workstationCommands';

const EXIT_FAILED = 1;
const EXIT_BAD_INPUT = 2;
const EXIT_UNMET = 3;
const EXIT_INTERRUPTED = 130;

function exitCodeFor(error: unknown): number {
  // Commander has already said what was wrong.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  console.error(error instanceof Error ? error.message : String(error));
  if (!(error instanceof TrackweaveError)) return EXIT_FAILED;
  const flags = error.problems.find((one) => one.flags)?.flags;
  if (flags) console.error(`See ${flags}.`);
  if (error.code === 'needs-window-mode')
    console.error('In a scenario file, time-stepped mode is "mode": "window" under "coverage".');
  if (error.code === 'unmet') return EXIT_UNMET;
  if (error.code === 'cancelled') return EXIT_INTERRUPTED;
  return error.code === 'bad-input' || error.code === 'needs-window-mode'
    ? EXIT_BAD_INPUT
    : EXIT_FAILED;
}

const program = new Command('trackweave')
  .description('Design satellite constellations. With no command, opens the workstation.')
  .version(PRODUCT_VERSION)
  .helpCommand(true)
  .exitOverride()
  .addHelpText(
    'after',
    '\nA scenario is a scenario file or the id of a preset (see "trackweave presets").\nA chain is a shell of satellites spaced along one repeating ground track.\n' +
      'Exit codes: 0 done, 2 bad input, 1 any other failure.',
  );
addWorkstationCommands(program);
addAnalysisCommands(program);
addStudyCommands(program);
addDesignCommands(program);
addSearchCommands(program);
addImportCommands(program);
addExportCommands(program);
addOrbitCommands(program);
addRadioCommands(program);
addLibraryCommands(program);

// A reader such as `head` may stop listening; that is no failure.
process.stdout.on('error', () => {});
// Nor may a closed terminal end a command before it has cleared up.
process.stderr.on('error', () => {});
program.parseAsync().catch((error: unknown) => (process.exitCode = exitCodeFor(error)));
