import { Button, Progress, useComputedColorScheme } from '@mantine/core';
import { IconMoon, IconSun } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useFieldHelp } from '../components/fieldHelp';
import { IconButton } from '../components/IconButton';
import { useJobs } from '../state/jobs';
import { updateSession } from '../state/session';
import { useCommand } from '../state/useCommand';

export function StatusBar(): ReactNode {
  const job = useJobs(({ jobs }) => jobs.at(0));
  const help = useFieldHelp(({ hovered, focused }) => hovered ?? focused);
  const isDark = useComputedColorScheme() === 'dark';
  const toggleTheme = (): void => updateSession({ colourScheme: isDark ? 'light' : 'dark' });
  useCommand('toggleTheme', toggleTheme);
  return (
    <footer className="status-bar">
      <span className="field-help">{help}</span>
      {job && (
        <>
          <span>{job.label}</span>
          <Progress w={140} size="sm" aria-label={job.label} value={100 * job.done} />
          <span className="clock">{job.progress}</span>
          <Button size="compact-xs" variant="default" onClick={() => job.abort.abort()}>
            Cancel
          </Button>
        </>
      )}
      <IconButton
        size="sm"
        label={isDark ? 'Light theme' : 'Dark theme'}
        icon={isDark ? IconSun : IconMoon}
        onClick={toggleTheme}
      />
    </footer>
  );
}
