import { NavLink, TextInput } from '@mantine/core';
import { IconArrowLeft, IconSearch } from '@tabler/icons-react';
import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import Markdown, { type Components } from 'react-markdown';
import rehypeSlug from 'rehype-slug';
import remarkGfm from 'remark-gfm';
import { IconButton } from '../components/IconButton';
import { CONTENTS, fileNameOf, IMAGES, PAGES, sectionsWith } from './pages';

const ANCHOR_PREFIX = 'manual-';
const MOST_FOUND = 30;

function Page({ page, onOpen }: { page: string; onOpen: (href: string) => void }): ReactNode {
  return useMemo(() => {
    const components: Components = {
      // The app never goes online, so a link that leaves the manual is shown as its address.
      a({ href = '', children }) {
        const place = href.startsWith('#') ? page + href : fileNameOf(href);
        if (/^https?:/.test(href) || !PAGES.has(place.split('#')[0]))
          return <span title={href}>{children}</span>;
        return (
          <a href={`#${place}`} onClick={(event) => (event.preventDefault(), onOpen(place))}>
            {children}
          </a>
        );
      },
      img: ({ src = '', alt }) => <img src={IMAGES.get(fileNameOf(src))} alt={alt} />,
    };
    return (
      <Markdown
        skipHtml
        remarkPlugins={[remarkGfm]}
        rehypePlugins={[[rehypeSlug, { prefix: ANCHOR_PREFIX }]]}
        components={components}
      >
        {PAGES.get(page)}
      </Markdown>
    );
  }, [page, onOpen]);
}

export default function Manual({ firstPlace }: { firstPlace: string }): ReactNode {
  const [trail, setTrail] = useState([firstPlace]);
  const [open] = useState(() => (href: string) => setTrail((old) => [...old, href]));
  const [search, setSearch] = useState('');
  const articleRef = useRef<HTMLElement>(null);
  const [page, anchor] = trail.at(-1).split('#');
  useLayoutEffect(() => {
    articleRef.current!.scrollTo(0, 0);
    document.getElementById(ANCHOR_PREFIX + anchor)?.scrollIntoView();
  }, [trail, anchor]);
  const found = search.trim() ? sectionsWith(search).slice(0, MOST_FOUND) : undefined;
  return (
    <div className="manual">
      <nav className="stack" aria-label="Contents">
        <div className="manual-tools">
          <IconButton
            label="Back"
            icon={IconArrowLeft}
            data-repeats
            disabled={trail.length < 2}
            onClick={() => setTrail(trail.slice(0, -1))}
          />
          <TextInput
            size="xs"
            type="search"
            aria-label="Search the manual"
            placeholder="Search"
            leftSection={<IconSearch size={14} />}
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </div>
        <div className="manual-pages">
          {found?.length === 0 && <p className="caption">No section has all of these words.</p>}
          {(found ?? CONTENTS).map(({ href, title }, at) => (
            <NavLink
              key={href}
              component="button"
              label={title}
              description={found?.[at].pageTitle}
              active={href === page || href === trail.at(-1)}
              onClick={() => open(href)}
            />
          ))}
        </div>
      </nav>
      <article ref={articleRef} tabIndex={0} aria-label="Page">
        <Page page={page} onOpen={open} />
      </article>
    </div>
  );
}
