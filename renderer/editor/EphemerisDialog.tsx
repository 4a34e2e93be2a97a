import { Alert, Button, Group, Modal, Stack, TextInput } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import { toFailure } from '../../app/basics/errors';
import { capitalised, formatNumber } from '../../app/basics/format';
import { EXPORT_HOURS, FRAMES, holdsStates, type Frame } from '../../app/files/handOver';
import type { Scenario } from '../../app/scenario/schema';
import { satelliteCount } from '../../app/shells/shells';
import { ChoiceField } from '../components/ChoiceField';
import { NumberField } from '../components/NumberField';
import { saveFile } from '../state/exportActions';
import { useHasFieldError } from '../state/fieldErrors';
import { runJob } from '../state/jobs';

const TITLES = {
  'states-csv': 'Osculating states',
  'oem.zip': 'Ephemerides, CCSDS OEM',
  'stk.zip': 'Ephemerides for STK',
  czml: 'Orbits for Cesium',
};
export type EphemerisFile = keyof typeof TITLES;

export const isEphemerisFile = (file: string): file is EphemerisFile => file in TITLES;

interface Props {
  scenario: Scenario;
  file: EphemerisFile;
  onClose: () => void;
}

export function EphemerisDialog({ scenario, file, onClose }: Props): ReactNode {
  const [name, setName] = useState('');
  const [hours, setHours] = useState(EXPORT_HOURS.default);
  const [frame, setFrame] = useState<Frame>('eme2000');
  const [failure, setFailure] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const hasFieldError = useHasFieldError();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (isBusy || hasFieldError) return;
    setBusy(true);
    running.current = new AbortController();
    const satellites = name.trim() ? [name.trim()] : undefined;
    runJob(
      'Exporting',
      'export.scenario',
      { scenario, file, hours, frame, satellites },
      running.current,
    )
      .then(
        (made) => {
          saveFile(() => made);
          onClose();
        },
        (error: unknown) => {
          const { problems, message } = toFailure(error);
          setFailure(capitalised(problems.at(0)?.message ?? message));
        },
      )
      .finally(() => setBusy(false));
  };
  return (
    <Modal opened title={TITLES[file]} onClose={onClose}>
      <form onSubmit={submit}>
        <Stack>
          {holdsStates(file) && (
            <>
              <TextInput
                data-autofocus
                label="Satellite"
                description="Its own name, or its shell’s name and a number from 1, such as “Chain 1 17”."
                placeholder={`All ${formatNumber(satelliteCount(scenario))}${file.endsWith('.zip') ? ', a file for each' : ''}`}
                value={name}
                onChange={({ target }) => setName(target.value)}
              />
              <ChoiceField
                isWide
                label="Frame"
                help="GMAT and most other tools read EME2000. TEME is the frame of SGP4."
                value={frame}
                choices={FRAMES}
                onChange={setFrame}
              />
            </>
          )}
          {file !== 'states-csv' && (
            <NumberField field={EXPORT_HOURS} value={hours} onChange={setHours} />
          )}
          {failure && <Alert color="orange">{failure}</Alert>}
          <Group justify="end" gap="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button type="submit" loading={isBusy} disabled={hasFieldError}>
              Export
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
