import { Button, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useCommand } from '../state/useCommand';

interface Props<File extends string> {
  files: Record<File, string>;
  onExport: (file: File | 'report.pdf' | 'all.zip') => void;
}

export function ExportMenu<File extends string>({ files, onExport }: Props<File>): ReactNode {
  useCommand('exportReport', () => onExport('report.pdf'));
  useCommand('exportAll', () => onExport('all.zip'));
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button leftSection={<IconDownload size={15} />}>Export</Button>
      </Menu.Target>
      <Menu.Dropdown className="tall-menu">
        {(Object.keys(files) as File[]).map((file) => (
          <Menu.Item key={file} onClick={() => onExport(file)}>
            {files[file]}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
