import { Button, Menu } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { PRESETS } from '../../app/presets/presets';
import { newScenario } from '../../app/presets/starters';
import { createScenario } from '../state/libraryActions';
import { updateSession } from '../state/session';
import { runCommand } from '../state/useCommand';

export function NewMenu(): ReactNode {
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button variant="default" leftSection={<IconPlus size={14} />}>
          New
        </Button>
      </Menu.Target>
      <Menu.Dropdown className="tall-menu">
        <Menu.Item onClick={() => updateSession({ page: 'need' })}>
          <span className="two-lines">
            From a requirement…<small>The fewest satellites for a place, in any pattern</small>
          </span>
        </Menu.Item>
        <Menu.Item onClick={() => createScenario(newScenario('walker'), 'coverage')}>
          <span className="two-lines">
            Scenario with one Walker shell<small>Evenly spaced planes at any altitude</small>
          </span>
        </Menu.Item>
        <Menu.Item onClick={() => runCommand('new')}>
          <span className="two-lines">
            Scenario with one chain<small>Satellites along one repeating ground track</small>
          </span>
        </Menu.Item>
        <Menu.Item onClick={() => runCommand('open')}>
          <span className="two-lines">
            From a file…<small>Scenario, TLE, OMM, CSV or xlsx; or drop or paste one</small>
          </span>
        </Menu.Item>
        <Menu.Label>From a preset</Menu.Label>
        {PRESETS.map(({ id, summary, scenario }) => (
          <Menu.Item key={id} onClick={() => createScenario(scenario)}>
            <span className="two-lines">
              {scenario.name}
              <small>{summary}</small>
            </span>
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
