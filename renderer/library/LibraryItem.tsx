import { Checkbox, Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import type { CSSProperties, ReactNode } from 'react';
import type { LibraryEntry } from '../../app/api';
import { plural } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { headAndTail } from '../../app/basics/names';
import { IconButton } from '../components/IconButton';
import {
  duplicateScenario,
  openScenario,
  setCompared,
  trashScenario,
} from '../state/libraryActions';
import { isScenarioPage, useSession } from '../state/session';

interface Props {
  entry: LibraryEntry;
  style: CSSProperties;
  onRename: () => void;
  onHistory: () => void;
}

export function LibraryItem({
  entry: { id, name, satellites, shells },
  style,
  onRename,
  onHistory,
}: Props): ReactNode {
  const isOpen = useSession(({ openId, page }) => openId === id && isScenarioPage(page));
  const comparedIds = useSession((session) => session.comparedIds);
  const isCompared = comparedIds.includes(id);
  const [head, tail] = headAndTail(name);
  return (
    <li className="library-item" style={style} data-open={isOpen}>
      <Checkbox
        aria-label={`Compare ${name}`}
        checked={isCompared}
        disabled={!isCompared && comparedIds.length >= LIMITS.compared}
        onChange={({ target }) => setCompared(id, target.checked)}
      />
      <button
        type="button"
        className="two-lines"
        aria-current={isOpen}
        title={name}
        onClick={() => openScenario(id)}
      >
        <strong>
          <span>{head}</span>
          <span>{tail}</span>
        </strong>
        <small>
          {plural(satellites, 'sat')} · {plural(shells, 'shell')}
        </small>
      </button>
      <Menu position="bottom-start">
        <Menu.Target>
          <IconButton
            className="on-hover"
            size="sm"
            label={`Actions for ${name}`}
            icon={IconDots}
          />
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={onRename}>Rename</Menu.Item>
          <Menu.Item onClick={() => duplicateScenario(id)}>Duplicate</Menu.Item>
          <Menu.Item onClick={onHistory}>History</Menu.Item>
          <Menu.Item onClick={() => trashScenario(id)}>Move to trash</Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </li>
  );
}
