import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import react from '@vitejs/plugin-react';
import { format } from 'prettier';
import { build, type InlineConfig, type Plugin } from 'vite';
import { assemblyScript } from './assemblyScript.ts';
import { cities } from './cities.ts';
import { declarationsOf } from './declarations.ts';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
const common: InlineConfig = { configFile: false, logLevel: 'warn' };

const SCRIPTING_ENTRY = 'main/hosts/scripting/index.ts';
const FONTS = [
  'pdfmake/fonts/Roboto/Roboto-Regular.ttf',
  'pdfmake/fonts/Roboto/Roboto-Medium.ttf',
  ...['SC', 'KR', 'Thai', 'Devanagari', 'Arabic', 'Hebrew'].map(
    (script) =>
      `@expo-google-fonts/noto-sans-${script.toLowerCase()}/400Regular/NotoSans${script}_400Regular.ttf`,
  ),
];

/** The PDF library reads this table by URL, which not every Electron can do inside an asar, so it is embedded. */
const unicodeTable: Plugin = {
  name: 'unicode-table',
  load(id) {
    if (!id.endsWith('unicode-properties/binaryTrie.node.js')) return undefined;
    const table = readFileSync(join(dirname(id), 'data.trie'), 'base64');
    return `export const getBinaryTrie = () => Buffer.from('${table}', 'base64');`;
  },
};

// CommonJS, Node 18 and Chrome 114 let one build run on Electron 25 as well as the current one.
function forNode(folder: string, input: Record<string, string>): InlineConfig {
  return {
    ...common,
    root,
    plugins: [assemblyScript(), cities(), unicodeTable],
    define: { 'process.env.NODE_ENV': '"production"' },
    ssr: { noExternal: true, external: ['electron', 'better-sqlite3', 'piscina'] },
    build: {
      ssr: true,
      // Every thread keeps the text of the code that it loads.
      minify: true,
      license: { fileName: 'LICENSES.md' },
      target: 'node18',
      outDir: join(dist, folder),
      rolldownOptions: {
        input,
        // Otherwise lazy chunks would import shared code through the worker's entry.
        preserveEntrySignatures: 'strict',
        // satellite.js loads these only for its bulk propagator, which is not used and cannot be CommonJS.
        external: [/^#wasm-/],
        output: {
          format: 'cjs',
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name]-[hash].cjs',
        },
      },
    },
  };
}

rmSync(dist, { recursive: true, force: true });
await Promise.all([
  build(
    forNode('main', {
      cli: 'main/hosts/cli/start.ts',
      desktop: 'main/hosts/desktop/main.ts',
      scripting: SCRIPTING_ENTRY,
      worker: 'main/jobs/worker.ts',
    }),
  ),
  // A sandboxed preload cannot load other files, so it shares no chunk with the rest.
  build(forNode('preload', { preload: 'main/hosts/desktop/preload.ts' })),
  build({
    ...common,
    root: join(root, 'renderer'),
    base: './',
    plugins: [react(), cities()],
    build: {
      target: 'chrome114',
      outDir: join(dist, 'renderer'),
      emptyOutDir: true,
      assetsDir: '',
      license: { fileName: 'LICENSES.md' },
      chunkSizeWarningLimit: 4000,
    },
  }),
]);
for (const font of FONTS)
  cpSync(join(root, 'node_modules', font), join(dist, 'fonts', basename(font)));
for (const folder of FONTS.flatMap((font) => /^@expo[^/]*\/[^/]*/.exec(font) ?? []))
  cpSync(
    join(root, 'node_modules', folder, 'LICENSE_FONT'),
    join(dist, 'fonts', `LICENSE-${basename(folder)}`),
  );
cpSync(join(root, 'build/icons/icon.png'), join(dist, 'icon.png'));
const declarations = await format(declarationsOf(root, SCRIPTING_ENTRY), { parser: 'typescript' });
writeFileSync(join(dist, 'main', 'scripting.d.cts'), declarations);
writeFileSync(join(dist, '.built'), '');
