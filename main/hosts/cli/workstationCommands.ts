import { spawn } from 'node:child_process';
import type { Command } from 'commander';
import { badInput } from '../../../app/basics/errors';
import { nearestWord } from '../../../app/basics/validation';
import { defaultDataDir, DIST_DIR } from '../locations';
import { numberParser } from './inputs';
import { STOP_SIGNALS } from './interrupts';
import { hasDisplay, launchDesktop } from './launchDesktop';
import { dataDirOption } from './libraryCommands';

interface ServeOptions {
  port?: number;
  dataDir?: string;
}

/** Serves until interrupted, and returns the address. */
async function serve({ port = 0, dataDir = defaultDataDir() }: ServeOptions): Promise<string> {
  // Loaded here, so that commands that only compute never load SQLite.
  const { openWorkbench } = await import('../../workbench/workbench');
  const { startBrowserHost } = await import('../browser/server');
  const workbench = openWorkbench({ dataDir, distDir: DIST_DIR });
  const host = await startBrowserHost(workbench, DIST_DIR, port).catch(async (error: unknown) => {
    await workbench.close();
    throw error;
  });
  let stopping: Promise<void> | undefined;
  const stop = (): void => void (stopping ??= host.close().then(() => workbench.close()));
  for (const name of STOP_SIGNALS) process.on(name, stop);
  console.log(`Trackweave is at ${host.url}`);
  return host.url;
}

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };
  // If there is no opener, the printed address serves.
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

async function openWorkstation(program: Command): Promise<void> {
  const [unknown] = program.args;
  if (unknown !== undefined) {
    const names = program.commands.map((command) => command.name());
    const guess = nearestWord(unknown, names);
    throw badInput(
      `There is no command "${unknown}". ${guess ? `Did you mean ${guess}?` : 'See "trackweave --help".'}`,
    );
  }
  const obstacle = await launchDesktop();
  if (!obstacle) return;
  console.log(`${obstacle}, so Trackweave runs in your browser instead.`);
  const url = await serve({});
  if (hasDisplay()) openInBrowser(url);
}

export function addWorkstationCommands(program: Command): void {
  program.allowExcessArguments().action(() => openWorkstation(program));
  program.hook('preSubcommand', (_, command) => void command.allowExcessArguments(false));
  program
    .command('serve')
    .description('serve the workstation to a browser on this computer, and print its address')
    .option(
      '--port <n>',
      'the port on 127.0.0.1 (default: any free one)',
      numberParser({ min: 0, max: 65_535, whole: true }),
    )
    .addOption(dataDirOption())
    .action(async (options: ServeOptions) => void (await serve(options)));
}
