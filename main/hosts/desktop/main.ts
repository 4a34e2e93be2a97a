import { join } from 'node:path';
import { app, BrowserWindow, dialog, Menu, protocol } from 'electron';
import { toFailure } from '../../../app/errors';
import { PRODUCT_NAME } from '../../../app/product';
import { openWorkbench } from '../../workbench/workbench';
import { defaultDataDir, DIST_DIR } from '../locations';
import { pageAssets } from '../pageAssets';
import { serveIpc } from './ipc';
import { applicationMenu } from './menu';
import { lockDown, PAGE_SCHEME } from './security';
import { openWindow } from './window';

function showWindow(): void {
  const window = BrowserWindow.getAllWindows()[0] ?? openWindow();
  if (window.isMinimized()) window.restore();
  window.focus();
}

function start(dataDir: string): void {
  const workbench = openWorkbench({ dataDir, distDir: DIST_DIR });
  const asset = pageAssets(DIST_DIR);
  protocol.handle(PAGE_SCHEME, ({ url }) => asset(new URL(url).pathname.slice(1)));
  lockDown();
  serveIpc(workbench);
  Menu.setApplicationMenu(applicationMenu());
  app.on('second-instance', showWindow).on('activate', showWindow);
  app.on('window-all-closed', () => process.platform === 'darwin' || app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void workbench.close().finally(() => app.exit(0));
  });
  openWindow();
}

const dataDir = defaultDataDir();
// Chromium's own files stay apart from the library.
app.setPath('userData', join(dataDir, 'window'));
protocol.registerSchemesAsPrivileged([
  { scheme: PAGE_SCHEME, privileges: { standard: true, secure: true } },
]);

if (app.requestSingleInstanceLock()) {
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
