import type { Outcome } from '../basics/errors';
import type { NamedFile } from '../results';

/** What the native menu and the keyboard can ask of the page, with each one's shortcut. */
export const COMMANDS = {
  new: { label: 'New Scenario', keys: 'mod+N' },
  open: { label: 'Open or Import File…', keys: 'mod+O' },
  saveAsNew: { label: 'Save as New Scenario…', keys: 'mod+shift+S' },
  saveFile: { label: 'Save to File…', keys: 'mod+S' },
  duplicate: { label: 'Duplicate', keys: 'mod+D' },
  exportReport: { label: 'Export PDF Report…', keys: 'mod+P' },
  exportAll: { label: 'Export Report and CSVs…', keys: 'mod+E' },
  exportLibrary: { label: 'Export Library…', keys: 'mod+shift+E' },
  undo: { label: 'Undo', keys: 'mod+Z' },
  redo: { label: 'Redo', keys: 'mod+shift+Z' },
  search: { label: 'Search Library', keys: 'mod+F' },
  showDesign: { label: 'Design', keys: 'mod+1' },
  showCoverage: { label: 'Coverage', keys: 'mod+2' },
  showNetwork: { label: 'Network', keys: 'mod+3' },
  showDeployment: { label: 'Deployment', keys: 'mod+4' },
  showOperations: { label: 'Operations', keys: 'mod+5' },
  showSearch: { label: 'Find Designs', keys: 'mod+8' },
  showCompare: { label: 'Compare', keys: 'mod+9' },
  toggleLibrary: { label: 'Show or Hide Library', keys: 'mod+B' },
  toggleTheme: { label: 'Light or Dark Theme', keys: 'mod+J' },
  showManual: { label: 'Manual for This View', keys: 'F1' },
  showTutorial: { label: 'Tutorial', keys: undefined },
  showGlossary: { label: 'Glossary', keys: undefined },
} as const;
export type Command = keyof typeof COMMANDS;

/** All that a page needs from its host. Only plain data crosses it. */
export interface Bridge {
  call(
    callId: number,
    name: string,
    input: unknown,
    onProgress: (done: number) => void,
  ): Promise<Outcome<unknown>>;
  cancel(callId: number): void;
  /** Resolves to nothing if the user closes the dialog. */
  openFile(): Promise<Outcome<NamedFile | undefined>>;
  /** Resolves to the name that the file got, or to nothing if the user closes the dialog. */
  saveFile(file: NamedFile): Promise<Outcome<string | undefined>>;
  /** Present where files can be opened from the desktop: the next such file, and a notice of each. */
  openedFiles?: {
    take(): Promise<Outcome<NamedFile | undefined>>;
    onWaiting(listener: () => void): () => void;
  };
  /** Present where the host has a menu of its own. */
  onCommand?(listener: (command: Command) => void): () => void;
}

/** The desktop's IPC channels. */
export const CHANNELS = {
  call: 'trackweave:call',
  cancel: 'trackweave:cancel',
  progress: 'trackweave:progress',
  openFile: 'trackweave:open-file',
  saveFile: 'trackweave:save-file',
  command: 'trackweave:command',
  takeFile: 'trackweave:take-file',
  fileWaiting: 'trackweave:file-waiting',
} as const;
