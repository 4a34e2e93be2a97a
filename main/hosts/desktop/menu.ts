import { app, Menu, type MenuItemConstructorOptions } from 'electron';
import { PRODUCT_NAME, PRODUCT_VERSION } from '../../../app/basics/product';
import { COMMANDS, type Command } from '../../../app/host/bridge';
import { sendCommand } from './window';

type Item = MenuItemConstructorOptions;

const LINE: Item = { type: 'separator' };

function commands(...ids: Command[]): Item[] {
  return ids.map((id) => ({
    id,
    label: COMMANDS[id].label,
    accelerator: COMMANDS[id].keys?.replace('mod', 'CmdOrCtrl'),
    click: () => sendCommand(id),
  }));
}

function roles(...names: Item['role'][]): Item[] {
  return names.map((role) => ({ role }));
}

export function applicationMenu(): Menu {
  const isMac = process.platform === 'darwin';
  app.setAboutPanelOptions({ applicationName: PRODUCT_NAME, applicationVersion: PRODUCT_VERSION });
  return Menu.buildFromTemplate([
    ...(isMac ? roles('appMenu') : []),
    {
      label: '&File',
      submenu: [
        ...commands('new', 'open', 'duplicate', 'saveAsNew', 'saveFile'),
        LINE,
        ...commands('exportReport', 'exportAll', 'exportLibrary'),
        LINE,
        ...roles(isMac ? 'close' : 'quit'),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        ...commands('undo', 'redo'),
        LINE,
        ...roles('cut', 'copy', 'paste', 'selectAll'),
        LINE,
        ...commands('search'),
      ],
    },
    {
      label: '&View',
      submenu: [
        ...commands(
          'showDesign',
          'showCoverage',
          'showNetwork',
          'showDeployment',
          'showOperations',
          'showSearch',
          'showCompare',
        ),
        LINE,
        ...commands('toggleLibrary', 'toggleTheme'),
        LINE,
        ...roles('resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'),
      ],
    },
    ...roles('windowMenu'),
    {
      role: 'help',
      submenu: [...commands('showManual', 'showTutorial', 'showGlossary'), LINE, ...roles('about')],
    },
  ]);
}
