import { Button, Checkbox, Group, Modal, SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode, SyntheticEvent } from 'react';
import { create } from 'zustand';
import {
  ANALYSES,
  ANALYSIS_NAMES,
  PAGE_NAMES,
  type AnalysisName,
} from '../../app/analyses/registry';
import type { Session } from '../../app/session';
import type { ViewProps } from '../analyses/settings';
import { exportFile } from '../state/exportActions';
import { useSession } from '../state/session';

const FIRST_TICKED: Partial<Record<Session['page'], AnalysisName[]>> = {
  design: ['geometry'],
  coverage: ['sites', 'passes'],
  network: ['latency', 'capacity'],
  deployment: ['stages', 'order', 'launches', 'cost'],
  stability: ['failures', 'outages'],
};

const useLastTicked = create<Partial<Record<Session['page'], string[]>>>(() => ({}));

/** It opens with what was last ticked on the tab that is shown, or else with that tab's main topics. */
export function ReportDialog({
  scenario,
  onClose,
}: ViewProps & { onClose: () => void }): ReactNode {
  const page = useSession((session) => session.page);
  const ticked = useLastTicked((last) => last[page]) ?? FIRST_TICKED[page] ?? [];
  const setTicked = (names: string[]): void => useLastTicked.setState({ [page]: names });
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    const names = ANALYSIS_NAMES.filter((name) => ticked.includes(name));
    exportFile('export.analyses', { scenario, names, isReportOnly: true });
    onClose();
  };
  return (
    <Modal opened size={1000} title="Report on chosen topics" onClose={onClose}>
      <form onSubmit={submit}>
        <Checkbox.Group aria-label="Topics" value={ticked} onChange={setTicked}>
          <SimpleGrid cols={5}>
            {Object.entries(PAGE_NAMES).map(([key, heading]) => (
              <Stack key={key} gap={8} role="group" aria-label={heading}>
                <strong>{heading}</strong>
                {ANALYSIS_NAMES.filter((name) => ANALYSES[name].page === key).map((name) => (
                  <Checkbox key={name} value={name} label={ANALYSES[name].title} />
                ))}
              </Stack>
            ))}
          </SimpleGrid>
        </Checkbox.Group>
        <Group justify="end" gap="xs" mt="md">
          <Button
            variant="subtle"
            mr="auto"
            onClick={() => setTicked(ticked.length ? [] : ANALYSIS_NAMES)}
          >
            {ticked.length ? 'Clear all' : 'Select all'}
          </Button>
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" data-autofocus disabled={!ticked.length}>
            Save PDF
          </Button>
        </Group>
      </form>
    </Modal>
  );
}
