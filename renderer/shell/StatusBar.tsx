import { Button, Progress, useComputedColorScheme } from '@mantine/core';
import { IconMoon, IconSun } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { plural } from '../../app/basics/format';
import { shortened } from '../../app/basics/names';
import { useFieldHelp } from '../components/fieldHelp';
import { IconButton } from '../components/IconButton';
import { documentOf } from '../state/editor';
import { useJobs } from '../state/jobs';
import { isScenarioPage, updateSession, useSession } from '../state/session';
import { useCommand } from '../state/useCommand';

export function StatusBar(): ReactNode {
  // The newest is that of the view on screen. Others go on behind it.
  const job = useJobs(({ jobs }) => jobs.at(-1));
  const others = useJobs(({ jobs }) => jobs.length - 1);
  const isElsewhere = useSession(
    ({ openId, page }) => openId !== job?.ownerId || !isScenarioPage(page),
  );
  const owner = isElsewhere && documentOf(job?.ownerId)?.draft.name;
  const help = useFieldHelp(({ hovered, focused }) => hovered ?? focused);
  const isDark = useComputedColorScheme() === 'dark';
  const toggleTheme = (): void => updateSession({ colourScheme: isDark ? 'light' : 'dark' });
  useCommand('toggleTheme', toggleTheme);
  return (
    <footer className="status-bar">
      <span className="field-help">{help}</span>
      {job && (
        <>
          {others > 0 && <span>{plural(others, 'more job')} ·</span>}
          <span>
            {job.label}
            {owner && ` for “${shortened(owner, 30)}”`}
          </span>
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
