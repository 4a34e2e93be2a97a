import { Button, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { useCommand } from '../state/useCommand';

interface Props<File extends string> {
  files: Record<File, string>;
  /** Headings, each by the file that it stands above. */
  headings?: Partial<Record<NoInfer<File>, string>>;
  /** A line under an item, which tells it from its like. */
  hints?: Partial<Record<NoInfer<File>, string>>;
  onExport: (file: File | 'report.pdf' | 'all.zip') => void;
}

export function ExportMenu<File extends string>({
  files,
  headings,
  hints,
  onExport,
}: Props<File>): ReactNode {
  useCommand('exportReport', () => onExport('report.pdf'));
  useCommand('exportAll', () => onExport('all.zip'));
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button leftSection={<IconDownload size={15} />}>Export</Button>
      </Menu.Target>
      <Menu.Dropdown className="tall-menu" data-columns={headings && 2}>
        {(Object.keys(files) as File[]).map((file) => (
          <Fragment key={file}>
            {headings?.[file] && <Menu.Label>{headings[file]}</Menu.Label>}
            <Menu.Item onClick={() => onExport(file)}>
              {files[file]}
              {hints?.[file] && <p className="caption">{hints[file]}</p>}
            </Menu.Item>
          </Fragment>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
