import { homedir } from 'node:os';
import { join } from 'node:path';
import { PRODUCT_NAME } from '../../app/basics/product';

/** The build's output folder. Every bundle of the main process lies in its `main`. */
export const DIST_DIR: string = join(__dirname, '..');

/** The user's data folder: the same for the desktop and the browser, so both show one library. */
export function defaultDataDir(): string {
  const { TRACKWEAVE_DATA_DIR, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (TRACKWEAVE_DATA_DIR) return TRACKWEAVE_DATA_DIR;
  if (process.platform === 'win32')
    return join(APPDATA ?? join(homedir(), 'AppData', 'Roaming'), PRODUCT_NAME);
  if (process.platform === 'darwin')
    return join(homedir(), 'Library', 'Application Support', PRODUCT_NAME);
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), PRODUCT_NAME);
}

/** For what can be fetched again. */
export function cacheDir(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === 'win32')
    return join(LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local'), PRODUCT_NAME);
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', PRODUCT_NAME);
  return join(XDG_CACHE_HOME || join(homedir(), '.cache'), PRODUCT_NAME);
}
