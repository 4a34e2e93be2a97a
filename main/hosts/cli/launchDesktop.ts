import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { toFailure } from '../../../app/basics/errors';
import { cacheDir, DIST_DIR } from '../locations';
import { electronBinary, type BinaryRequest } from './electronBinary';

const PACKAGE_DIR = dirname(DIST_DIR);
const DOWNLOAD_PATIENCE_MS = 8000;
/** A failure sooner than this means that the window never opened. */
const START_UP_MS = 10_000;
/** What Chromium prints where the system denies it user namespaces, as Ubuntu 24.04 does. */
const NO_SANDBOX = /SUID sandbox helper|No usable sandbox/;

export function hasDisplay(): boolean {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/** A terminal gets one line that counts up, and a log a line for each tenth. */
function progressPrinter(): BinaryRequest['onProgress'] {
  let shown = -1;
  const { isTTY } = process.stderr;
  return ({ transferred, total }) => {
    const step = Math.floor(total ? ((isTTY ? 100 : 10) * transferred) / total : transferred / 1e7);
    if (step === shown) return;
    shown = step;
    const sizes = [transferred, ...(total ? [total] : [])].map((bytes) => Math.round(bytes / 1e6));
    const end = isTTY && transferred !== total ? '\r' : '\n';
    process.stderr.write(`Downloading Electron, once: ${sizes.join(' of ')} MB${end}`);
  };
}

/** Runs Electron until it quits. If it never got going, returns what it printed. */
async function run(binary: string, flags: string[]): Promise<string | undefined> {
  const startedMs = Date.now();
  const isStarting = (): boolean => Date.now() - startedMs < START_UP_MS;
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const app = spawn(binary, [PACKAGE_DIR, ...flags], {
    stdio: ['inherit', 'inherit', 'pipe'],
    env,
  });
  let printed = '';
  app.stderr.on('data', (text: Buffer) => {
    if (isStarting()) printed += String(text);
    if (!NO_SANDBOX.test(String(text))) process.stderr.write(text);
  });
  const [code] = (await once(app, 'close').catch(() => [1])) as [number | null];
  if (code !== 0 && isStarting()) return printed;
  process.exitCode = code ?? 1;
  return undefined;
}

/** Runs the window until it quits, and says whether it opened. */
export async function runWindow(binary: string, isRoot: boolean): Promise<boolean> {
  // Chromium refuses to start its sandbox as root.
  const printed = await run(binary, isRoot ? ['--no-sandbox'] : []);
  if (printed === undefined || !NO_SANDBOX.test(printed)) return printed === undefined;
  const helper = `'${join(dirname(binary), 'chrome-sandbox').replaceAll("'", "'\\''")}'`;
  console.log(
    'This system denies Chromium its process sandbox, so the window opens without it. To have it, install the deb, or run:\n' +
      `  sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
  );
  return (await run(binary, ['--no-sandbox'])) === undefined;
}

/** Runs the desktop app until it quits. Returns what stood in the way if it could not. */
export async function launchDesktop(): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display';
  let packageDir: string;
  try {
    packageDir = dirname(
      createRequire(join(PACKAGE_DIR, 'package.json')).resolve('electron/package.json'),
    );
  } catch {
    return 'Electron is not installed';
  }
  let binary: string;
  try {
    binary = await electronBinary({
      packageDir,
      cacheDir: cacheDir(),
      patienceMs: DOWNLOAD_PATIENCE_MS,
      onProgress: progressPrinter(),
    });
  } catch (error) {
    return `Electron’s binary could not be downloaded (${toFailure(error).message.split('\n')[0]})`;
  }
  return (await runWindow(binary, process.getuid?.() === 0)) ? undefined : 'Electron did not start';
}
