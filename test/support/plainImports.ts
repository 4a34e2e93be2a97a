/**
 * Vitest reads an imported name through a getter at every use, which makes the hot loops several
 * times slower than they are when bundled. This reads each once, which is safe as no import is cyclic.
 */
export const plainImports = {
  name: 'plain-imports',
  enforce: 'post' as const,
  transform(code: string, id: string) {
    if (!/\/(app|main|test\/support)\/.*\.ts$/.test(id) || id.includes('node_modules'))
      return undefined;
    let count = 0;
    const rewritten = code.replace(
      /^import \{([^}]+)\} from (["']\..*["']);/gm,
      (_, names: string, from: string) => {
        const module = `__module${count++}`;
        return `import * as ${module} from ${from}; const {${names.replaceAll(' as ', ': ')}} = ${module};`;
      },
    );
    return { code: rewritten, map: null };
  },
};
