import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { DIST_DIR } from '../locations';

const PACKAGE_DIR = dirname(DIST_DIR);
const DOWNLOAD_HOST_WAIT_MS = 5000;
/** A failure sooner than this means that the window never opened. */
const START_UP_MS = 10_000;

export function hasDisplay(): boolean {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

function installedBinary(packageDir: string): string | undefined {
  const pointer = join(packageDir, 'path.txt');
  const binary = existsSync(pointer)
    ? join(packageDir, 'dist', readFileSync(pointer, 'utf8'))
    : undefined;
  return binary && existsSync(binary) ? binary : undefined;
}

/** The `electron` package fetches its binary on first use. A slow fetch goes on behind the browser host. */
async function fetchBinary(packageDir: string): Promise<'done' | 'slow'> {
  const install = spawn(process.execPath, [join(packageDir, 'install.js')], { stdio: 'ignore' });
  const waitMs = process.stdout.isTTY ? 12 * DOWNLOAD_HOST_WAIT_MS : DOWNLOAD_HOST_WAIT_MS;
  const notice = setTimeout(() => console.log('Downloading Electron, once…'), 1000);
  install.unref();
  const keepAlive = setTimeout(() => {}, waitMs + 1000);
  try {
    await once(install, 'exit', { signal: AbortSignal.timeout(waitMs) });
    return 'done';
  } catch {
    return 'slow';
  } finally {
    clearTimeout(notice);
    clearTimeout(keepAlive);
  }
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
  if (!installedBinary(packageDir) && (await fetchBinary(packageDir)) === 'slow') {
    return 'Electron is still downloading';
  }
  const binary = installedBinary(packageDir);
  if (!binary) return 'Electron’s binary could not be downloaded';

  const startedMs = Date.now();
  // Chromium refuses to start its sandbox as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const app = spawn(binary, [PACKAGE_DIR, ...flags], { stdio: 'inherit', env });
  const [code] = (await once(app, 'exit').catch(() => [1])) as [number | null];
  if (code !== 0 && Date.now() - startedMs < START_UP_MS) return 'Electron did not start';
  process.exitCode = code ?? 1;
  return undefined;
}
