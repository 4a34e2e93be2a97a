import { Button, Menu } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { onTrueModel } from '../../app/coverage/settings';
import { PRESETS } from '../../app/presets/presets';
import { newScenario } from '../../app/presets/starters';
import { createScenario } from '../state/libraryActions';
import { showTopic } from '../state/session';
import { runCommand } from '../state/useCommand';

function item(title: string, summary: string, onClick: () => void): ReactNode {
  return (
    <Menu.Item key={title} onClick={onClick}>
      <span className="two-lines">
        {title}
        <small>{summary}</small>
      </span>
    </Menu.Item>
  );
}

export function NewMenu(): ReactNode {
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button variant="default" leftSection={<IconPlus size={14} />}>
          New
        </Button>
      </Menu.Target>
      <Menu.Dropdown className="tall-menu">
        {item(
          'Find designs…',
          'The fewest satellites for coverage, demand, revisit or navigation',
          () => showTopic('need', 'scratch'),
        )}
        {item('Scenario with one Walker shell', 'Evenly spaced planes at any altitude', () =>
          createScenario(newScenario('walker'), 'coverage'),
        )}
        {item('Scenario with one chain', 'Satellites spaced along one repeating ground track', () =>
          runCommand('new'),
        )}
        {item('From a file…', 'Scenario, TLE, OMM, CSV or xlsx; or drop or paste one', () =>
          runCommand('open'),
        )}
        <Menu.Label>From a preset</Menu.Label>
        {PRESETS.map(({ summary, scenario, isPapers }) =>
          item(scenario.name, summary, () =>
            createScenario(isPapers ? scenario : onTrueModel(scenario)),
          ),
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
