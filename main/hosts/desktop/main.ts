import { accessSync, constants, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { app, dialog, Menu, protocol } from 'electron';
import { toFailure } from '../../../app/basics/errors';
import { PRODUCT_NAME } from '../../../app/basics/product';
import { ensureFolder } from '../../../db/folders';
import { openWorkbench } from '../../workbench/workbench';
import { defaultDataDir, DIST_DIR } from '../locations';
import { pageAssets } from '../pageAssets';
import { serveIpc } from './ipc';
import { applicationMenu } from './menu';
import { offerFile, offerFilesIn } from './openedFiles';
import { lockDown, PAGE_SCHEME } from './security';
import { showWindow } from './window';

/** Chromium's own files stay apart from the library, and need a folder even when that one is read-only. */
function chromiumDir(dataDir: string): string {
  try {
    ensureFolder(join(dataDir, 'window'));
    accessSync(join(dataDir, 'window'), constants.W_OK);
    return join(dataDir, 'window');
  } catch {
    return mkdtempSync(join(tmpdir(), 'trackweave-'));
  }
}

function start(dataDir: string): void {
  const workbench = openWorkbench({ dataDir, distDir: DIST_DIR });
  const asset = pageAssets(DIST_DIR);
  protocol.handle(PAGE_SCHEME, ({ url }) => asset(new URL(url).pathname.slice(1)));
  lockDown();
  serveIpc(workbench);
  Menu.setApplicationMenu(applicationMenu());
  app.on('activate', showWindow).on('open-file', showWindow);
  app.on('second-instance', (_event, argv, workingDir) => {
    offerFilesIn(argv, workingDir);
    showWindow();
  });
  app.on('window-all-closed', () => process.platform === 'darwin' || app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void workbench.close().finally(() => app.exit(0));
  });
  showWindow();
}

const dataDir = defaultDataDir();
app.setPath('userData', chromiumDir(dataDir));
protocol.registerSchemesAsPrivileged([
  { scheme: PAGE_SCHEME, privileges: { standard: true, secure: true } },
]);

if (app.requestSingleInstanceLock()) {
  offerFilesIn(process.argv, process.cwd());
  // macOS announces a double-clicked file this way, perhaps before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    offerFile(path);
  });
  app
    .whenReady()
    .then(() => start(dataDir))
    .catch((error: unknown) => {
      dialog.showErrorBox(`${PRODUCT_NAME} cannot start`, toFailure(error).message);
      app.exit(1);
    });
} else {
  app.quit();
}
