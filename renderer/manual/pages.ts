import GithubSlugger from 'github-slugger';

const byFileName = (files: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(files).map(([path, content]) => [fileNameOf(path), content]));

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The manual is the project's own Markdown, built into the page. */
export const PAGES = byFileName(
  import.meta.glob<string>(['../../README.md', '../../docs/*.md'], {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);

export const IMAGES = byFileName(
  import.meta.glob<string>('../../docs/images/*.png', {
    query: '?url',
    import: 'default',
    eager: true,
  }),
);

export interface Place {
  /** A page's file name, perhaps with `#` and a heading's anchor. */
  href: string;
  title: string;
}

/** The README's table gives the pages their order and names. */
export const CONTENTS: Place[] = [
  { href: 'README.md', title: 'About Trackweave' },
  ...[...PAGES.get('README.md')!.matchAll(/^\| \[(.+?)\]\(docs\/(.+?)\)/gm)].map(
    ([, title, href]) => ({ href, title }),
  ),
];

export function sectionsOf(page: string): (Place & { text: string })[] {
  const slugger = new GithubSlugger();
  return PAGES.get(page)!
    .replace(/^```[^]*?^```/gm, (code) => code.replace(/^#/gm, ' #'))
    .split(/^#+ /m)
    .slice(1)
    .map((text) => {
      const title = text.split('\n', 1)[0].replaceAll('`', '');
      return { href: `${page}#${slugger.slug(title)}`, title, text };
    });
}

/** The sections that hold every word. Those with the words in their heading come first, and then those that use them most. */
export function sectionsWith(search: string): (Place & { pageTitle: string })[] {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const starts = wordsOf(search);
  const timesIn = (text: string): number => {
    const words = wordsOf(text);
    return Math.min(
      ...starts.map((start) => words.filter((word) => word.startsWith(start)).length),
    );
  };
  if (!starts.length) return [];
  return CONTENTS.flatMap(({ href, title: pageTitle }) =>
    sectionsOf(href).map((own) => ({ ...own, pageTitle, times: timesIn(own.text) })),
  )
    .filter(({ times }) => times > 0)
    .sort((a, b) => timesIn(b.title) - timesIn(a.title) || b.times - a.times);
}
