import { join } from 'node:path';
import { app, BrowserWindow, dialog, nativeTheme, screen } from 'electron';
import { PRODUCT_NAME } from '../../../app/basics/product';
import { CHANNELS, type Command } from '../../../app/host/bridge';
import { DIST_DIR } from '../locations';
import { PAGE_URL } from './security';

const SAVE_WAIT_MS = 500;

function openWindow(): BrowserWindow {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: PRODUCT_NAME,
    icon: join(DIST_DIR, 'icon.png'),
    width: Math.min(1520, width),
    height: Math.min(940, height),
    minWidth: 1024,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#12171f' : '#f4f6f9',
    webPreferences: {
      preload: join(DIST_DIR, 'preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  let refusedAtMs = -Infinity;
  let isQuitting = false;
  const noteQuit = (): void => void (isQuitting = true);
  app.on('before-quit', noteQuit);
  window.once('closed', () => app.off('before-quit', noteQuit));
  window.webContents.on('will-prevent-unload', (event) => {
    // A refusal cancels a quit, and on macOS closing the last window would not finish it.
    const tryAgain = isQuitting ? (): void => app.quit() : (): void => window.close();
    isQuitting = false;
    // The last keystroke's save may still be on its way, so the first refusal only waits for it.
    if (Date.now() - refusedAtMs > 4 * SAVE_WAIT_MS) {
      refusedAtMs = Date.now();
      setTimeout(() => window.isDestroyed() || tryAgain(), SAVE_WAIT_MS);
      return;
    }
    const choice = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'Some changes are not saved.',
      detail: 'They have an error to fix, or the library could not be written.',
      buttons: ['Keep Editing', 'Close Without Them'],
      cancelId: 0,
    });
    if (choice === 1) event.preventDefault();
  });
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit') return;
    const detail = `Every valid edit was saved as you made it. The cause was: ${reason}.`;
    void dialog
      .showMessageBox(window, {
        type: 'warning',
        message: 'The window stopped, and will be opened again.',
        detail,
      })
      .then(() => (window.isDestroyed() ? undefined : window.loadURL(PAGE_URL)));
  });
  void window.loadURL(PAGE_URL);
  return window;
}

/** On macOS the app runs on with no window. */
export function showWindow(): BrowserWindow {
  const window = BrowserWindow.getAllWindows()[0] ?? openWindow();
  if (window.isMinimized()) window.restore();
  window.focus();
  return window;
}

export function sendCommand(command: Command): void {
  const { webContents } = showWindow();
  const send = (): void => webContents.send(CHANNELS.command, command);
  if (webContents.isLoading()) webContents.once('did-finish-load', send);
  else send();
}
