import { Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { IconButton } from '../components/IconButton';
import { runCommand } from '../state/useCommand';

export function LibraryMenu(): ReactNode {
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
