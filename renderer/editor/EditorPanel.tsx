import { Button, Group, Menu, Textarea } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { memo, useState, type ReactNode } from 'react';
import type { DesignCheck } from '../../app/api';
import { capitalised } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { describeWhere, MODE_NAMES } from '../../app/coverage/describe';
import { withSites } from '../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../app/coverage/settings';
import { newChain, newEccentric, newSunSynchronous, newWalker } from '../../app/presets/starters';
import { nameSchema, scenarioSchema, type Scenario } from '../../app/scenario/schema';
import { spaceableChains, spaceChainsEvenly } from '../../app/shells/spacing';
import { Collapsible } from '../components/Collapsible';
import { explains } from '../components/fieldHelp';
import { FieldError } from '../components/FieldRow';
import { TextField } from '../components/TextField';
import { tidyEpoch } from '../components/typedEpoch';
import { editDocument } from '../state/editor';
import { CoverageFields } from './CoverageFields';
import { errorAt, within } from './problems';
import { ServiceAreaFields } from './ServiceAreaFields';
import { addChain, addList, addShell, editShells } from './shellActions';
import { ShellSection } from './ShellSection';
import { addSite } from './siteActions';

const CHAIN_HELP =
  'A chain is a shell of satellites spaced along one repeating ground track (a common-ground-track constellation).';

export const EditorPanel = memo(function EditorPanel({
  id,
  draft,
  check,
}: {
  id: string;
  draft: Scenario;
  check?: DesignCheck;
}): ReactNode {
  const { shells, coverage } = draft;
  const problems = check?.problems ?? [];
  const [shellsAtFirst] = useState(shells.length);
  const set = (change: Partial<Scenario>, gesture?: string): void =>
    editDocument(id, (old) => ({ ...old, ...change }), gesture);
  const addProps = {
    variant: 'default',
    px: 4,
    styles: { section: { marginInlineEnd: 3 } },
    leftSection: <IconPlus size={14} />,
    disabled: shells.length >= LIMITS.shells,
  };
  const coverageProps = {
    owner: id,
    settings: coverage,
    problems: within(problems, 'coverage'),
    onChange: (settings: CoverageSettings, gesture?: string) =>
      set({ coverage: settings }, gesture),
  };
  const fleetError = errorAt(problems, 'shells');
  return (
    <aside className="panel" aria-label="Inputs">
      {shells.map((shell, index) => (
        <ShellSection
          key={index}
          shell={shell}
          index={index}
          shellCount={shells.length}
          startsOpen={index === 0 || index >= shellsAtFirst}
          figures={check?.shells.find(
            (figures) => figures.index === index && figures.kind === shell.kind,
          )}
          problems={within(problems, 'shells', index)}
          cycles={check?.cycles[index]}
        />
      ))}
      {fleetError && <FieldError>{capitalised(`the shells ${fleetError}`)}</FieldError>}
      <div className="panel-actions">
        <Group gap={6} grow>
          <Button
            {...addProps}
            aria-label="Add a chain"
            {...explains(CHAIN_HELP)}
            title={CHAIN_HELP}
            onClick={() => addChain(newChain(draft.shells))}
          >
            Chain
          </Button>
          <Button {...addProps} aria-label="Add a Walker shell" onClick={() => addShell(newWalker)}>
            Walker
          </Button>
          <Menu position="bottom-end">
            <Menu.Target>
              <Button {...addProps} aria-label="Add some other shell">
                Other
              </Button>
            </Menu.Target>
            <Menu.Dropdown>
              <Menu.Item onClick={() => addShell(newSunSynchronous)}>
                Sun-synchronous plane
              </Menu.Item>
              <Menu.Item onClick={() => addShell(newEccentric)}>Eccentric chain</Menu.Item>
              <Menu.Item onClick={addList}>List of single orbits</Menu.Item>
            </Menu.Dropdown>
          </Menu>
        </Group>
        {spaceableChains(shells).length > 1 && (
          <Button fullWidth mt={6} variant="subtle" onClick={() => editShells(spaceChainsEvenly)}>
            Space tracks evenly
          </Button>
        )}
      </div>
      <Collapsible
        name="Service area"
        summary={capitalised(describeWhere(withSites(draft)) || 'no sites')}
        hasError={within(problems, 'coverage', 'target').length > 0}
      >
        <ServiceAreaFields
          {...coverageProps}
          scenarioSites={{ sites: draft.sites ?? [], add: (site) => addSite(site, id) }}
        />
      </Collapsible>
      <Collapsible
        name="Coverage settings"
        summary={`${MODE_NAMES[coverage.mode]} · ${coverage.gridDeg}° cells${coverage.minSunElevationDeg === undefined ? '' : ' · daylight'}`}
        hasError={coverageProps.problems.some(({ path }) => path[0] !== 'target')}
      >
        <CoverageFields
          {...coverageProps}
          designs={[check?.shells.filter(({ enabled }) => enabled) ?? []]}
        />
      </Collapsible>
      <Collapsible name="Name, epoch and notes">
        <TextField
          label="Name"
          help="What the library and reports call this scenario."
          value={draft.name}
          schema={nameSchema}
          onChange={(name) => set({ name }, 'name')}
        />
        <TextField
          label="Epoch"
          help="The time, in UTC, at which the orbital elements apply and a simulation starts."
          value={draft.epoch}
          schema={scenarioSchema.shape.epoch}
          tidy={tidyEpoch}
          onChange={(epoch) => set({ epoch }, 'epoch')}
        />
        <Textarea
          label="Notes"
          size="xs"
          rows={7}
          maxLength={LIMITS.notesLength}
          value={draft.notes}
          onChange={({ target }) => set({ notes: target.value }, 'notes')}
        />
      </Collapsible>
    </aside>
  );
});
