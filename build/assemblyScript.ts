import asc from 'assemblyscript/asc';
import type { Plugin } from 'vite';

const SUFFIX = '?wasm';
const FLAGS = [
  '-O3',
  '--noAssert',
  '--runtime',
  'stub',
  '--enable',
  'simd',
  '--use',
  'abort=',
  '--initialMemory',
  '1',
  '--disableWarning',
  '112',
];

/** `import bytes from './entry.ts?wasm'` compiles that AssemblyScript and embeds the module. */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      let binary: Uint8Array | undefined;
      const stderr = asc.createMemoryStream();
      const { error } = await asc.main(
        [id.slice(0, -SUFFIX.length), '--outFile', 'kernel.wasm', ...FLAGS],
        {
          stderr,
          writeFile: (name, content) => {
            if (name === 'kernel.wasm') binary = content as Uint8Array;
          },
        },
      );
      if (error || !binary) throw new Error(`AssemblyScript failed:\n${stderr.toString()}`);
      return `export default new Uint8Array([${binary.join(',')}]);`;
    },
  };
}
