import { execFile } from 'node:child_process';
import { accessSync, constants, copyFileSync, existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { ensureFolder } from '../../../db/folders';

interface Progress {
  transferred: number;
  total: number | null;
}

/** The part of `@electron/get` that is used. It comes with the `electron` package. */
interface Downloader {
  downloadArtifact(details: object): Promise<string>;
}

export interface BinaryRequest {
  /** Where the `electron` package is. */
  packageDir: string;
  /** Takes the binary if the user may not write to the package. */
  cacheDir: string;
  /** A download that gets nothing for this long is given up. */
  patienceMs: number;
  onProgress(progress: Progress): void;
}

const INSTALLER_FILES = ['install.js', 'package.json', 'checksums.json'];

function binaryIn(folder: string): string | undefined {
  const pointer = join(folder, 'path.txt');
  const binary = existsSync(pointer) && join(folder, 'dist', readFileSync(pointer, 'utf8'));
  return binary && existsSync(binary) ? binary : undefined;
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Into the cache in which Electron's own installer looks. That one shows no progress or cause. */
async function download({ packageDir, patienceMs, onProgress }: BinaryRequest): Promise<void> {
  const require = createRequire(join(packageDir, 'package.json'));
  const abort = new AbortController();
  const silence = setTimeout(
    () => abort.abort(new Error(`no answer came for ${patienceMs / 1000} s`)),
    patienceMs,
  );
  try {
    await (require('@electron/get') as Downloader).downloadArtifact({
      artifactName: 'electron',
      version: (require('./package.json') as { version: string }).version,
      checksums: require('./checksums.json') as object,
      cacheRoot: process.env.electron_config_cache,
      downloadOptions: {
        quiet: true,
        signal: abort.signal,
        getProgressCallback(progress: Progress) {
          silence.refresh();
          onProgress(progress);
        },
      },
    });
  } finally {
    clearTimeout(silence);
  }
}

async function unpack(packageDir: string, folder: string): Promise<void> {
  if (folder !== packageDir) {
    ensureFolder(folder);
    for (const name of INSTALLER_FILES) copyFileSync(join(packageDir, name), join(folder, name));
  }
  const modules = createRequire(join(packageDir, 'package.json')).resolve.paths('@electron/get');
  const env = { ...process.env, NODE_PATH: modules?.join(delimiter) };
  await promisify(execFile)(process.execPath, [join(folder, 'install.js')], { env }).catch(
    ({ stderr }: { stderr: string }) => {
      throw new Error(/Error: (.*)/.exec(stderr)?.[1] ?? 'it could not be unpacked');
    },
  );
}

/** Electron's program, which is fetched on first use. An error says what stood in the way. */
export async function electronBinary(request: BinaryRequest): Promise<string> {
  const { packageDir, cacheDir } = request;
  const { version } = JSON.parse(readFileSync(join(packageDir, 'package.json'), 'utf8')) as {
    version: string;
  };
  const ownDir = join(cacheDir, `electron-${version}`);
  const known = binaryIn(packageDir) ?? binaryIn(ownDir);
  if (known) return known;
  await download(request).catch((error: Error) => {
    // "fetch failed" keeps its reason in its cause.
    throw error.cause instanceof Error && error.cause.message ? error.cause : error;
  });
  const folder = isWritable(packageDir) ? packageDir : ownDir;
  await unpack(packageDir, folder);
  const binary = binaryIn(folder);
  if (!binary) throw new Error('the download holds no program');
  return binary;
}
