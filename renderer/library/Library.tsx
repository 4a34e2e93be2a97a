import { Menu, NavLink, TextInput } from '@mantine/core';
import {
  IconBook,
  IconDots,
  IconHelp,
  IconScale,
  IconSearch,
  IconTargetArrow,
  IconTrash,
  type Icon,
} from '@tabler/icons-react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { LibraryEntry } from '../../app/api';
import type { Session } from '../../app/session';
import { IconButton } from '../components/IconButton';
import { NameDialog } from '../components/NameDialog';
import { showCompare } from '../state/comparing';
import { requireSaved } from '../state/editor';
import { renameScenario } from '../state/libraryActions';
import { attempt } from '../state/notify';
import { useLibrary } from '../state/queries';
import { updateSession, useSession } from '../state/session';
import { runCommand, useCommand } from '../state/useCommand';
import { HistoryDialog } from './HistoryDialog';
import { LibraryItem } from './LibraryItem';
import { NewMenu } from './NewMenu';

const ITEM_HEIGHT_PX = 46;

function LibraryMenu(): ReactNode {
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <IconButton ml="auto" label="Library actions" icon={IconDots} />
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item onClick={() => runCommand('exportLibrary')}>Export the whole library…</Menu.Item>
        <Menu.Item onClick={() => runCommand('open')}>Import a library or a backup…</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

export function Library(): ReactNode {
  const [search, setSearch] = useState('');
  const [renaming, setRenaming] = useState<LibraryEntry>();
  const askName = (entry: LibraryEntry): void =>
    attempt('The scenario was not renamed', () =>
      requireSaved(entry.id).then(() => setRenaming(entry)),
    );
  const [historyId, setHistoryId] = useState<string>();
  const entries = useLibrary(search, false);
  const { page, comparedIds, showsLibrary, openId } = useSession();
  const searchRef = useRef<HTMLInputElement>(null);
  const scrollRef = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: entries?.length ?? 0,
    getScrollElement: () => scrollRef.current,
    estimateSize: () => ITEM_HEIGHT_PX,
    overscan: 8,
  });
  const openAt = entries?.findIndex(({ id }) => id === openId) ?? -1;
  useEffect(() => {
    if (openAt >= 0) list.scrollToIndex(openAt);
  }, [list, openAt]);
  useCommand('search', () => {
    updateSession({ showsLibrary: true });
    requestAnimationFrame(() => searchRef.current?.select());
  });
  const link = (to: Session['page'], label: string, Glyph: Icon): ReactNode => (
    <NavLink
      component="button"
      label={label}
      leftSection={<Glyph size={16} />}
      active={page === to}
      onClick={to === 'compare' ? showCompare : () => updateSession({ page: to })}
    />
  );
  return (
    <nav className="library" aria-label="Library" hidden={!showsLibrary}>
      <div className="brand">
        <img src="./icon.svg" alt="" width={24} height={24} />
        Trackweave
        <LibraryMenu />
      </div>
      <TextInput
        ref={searchRef}
        size="xs"
        type="search"
        aria-label="Search the library"
        placeholder="Search"
        maxLength={200}
        leftSection={<IconSearch size={14} />}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <NewMenu />
      <div ref={scrollRef} className="library-list">
        {entries?.length === 0 && (
          <p className="caption">{search ? 'No name or note matches.' : 'The library is empty.'}</p>
        )}
        <ul style={{ height: list.getTotalSize() }}>
          {entries &&
            list
              .getVirtualItems()
              .map(({ index, start }) => (
                <LibraryItem
                  key={entries[index].id}
                  entry={entries[index]}
                  style={{ top: start, height: ITEM_HEIGHT_PX - 2 }}
                  onRename={() => askName(entries[index])}
                  onHistory={() => setHistoryId(entries[index].id)}
                />
              ))}
        </ul>
      </div>
      <div>
        {link('need', 'Find designs', IconTargetArrow)}
        {link('compare', `Compare (${comparedIds.length})`, IconScale)}
        {link('paper', 'The paper, reproduced', IconBook)}
        {link('trash', 'Trash', IconTrash)}
        <NavLink
          component="button"
          label="Help (F1)"
          leftSection={<IconHelp size={16} />}
          onClick={() => runCommand('showManual')}
        />
      </div>
      {historyId && <HistoryDialog id={historyId} onClose={() => setHistoryId(undefined)} />}
      {renaming && (
        <NameDialog
          title="Rename the scenario"
          action="Rename"
          suggestion={renaming.name}
          onSubmit={(name) => renameScenario(renaming.id, name)}
          onClose={() => setRenaming(undefined)}
        />
      )}
    </nav>
  );
}
