import { IconLayoutSidebar } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { IconButton } from '../components/IconButton';
import { runCommand } from '../state/useCommand';

interface Props {
  title: string;
  status?: string;
  isWarning?: boolean;
  children?: ReactNode;
}

export function Header({ title, status, isWarning, children }: Props): ReactNode {
  return (
    <header className="header">
      <IconButton
        label="Show or hide the library"
        icon={IconLayoutSidebar}
        onClick={() => runCommand('toggleLibrary')}
      />
      <h1 title={title}>{title}</h1>
      <span className="save-status" data-warning={isWarning}>
        {status}
      </span>
      {children}
    </header>
  );
}
