import { Alert, Button, Checkbox, Group, Loader, Modal } from '@mantine/core';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { FIELDS } from '../../app/basics/fields';
import { ASSUMED_ELEVATION_DEG, type ImportOptions } from '../../app/files/importing';
import { ChoiceField } from '../components/ChoiceField';
import { NumberField } from '../components/NumberField';
import { call } from '../host/call';
import { useOpenDocument } from '../state/editor';
import {
  closeImport,
  importAsNew,
  importIntoOpen,
  usePendingImports,
  type PendingImport,
} from './importActions';
import { ImportPreview } from './ImportPreview';

const ENCODINGS = {
  '': 'Detect',
  'windows-1252': 'Western',
  gbk: 'Chinese (GBK)',
  big5: 'Big5',
  shift_jis: 'Japanese',
  'windows-1251': 'Cyrillic',
  'windows-1250': 'Central European',
};

function Dialog({ pending: { key, file } }: { pending: PendingImport }): ReactNode {
  const [reading, setReading] = useState<ImportOptions>({});
  const [choices, setChoices] = useState<ImportOptions>({});
  const document = useOpenDocument();
  const query = useQuery({
    queryKey: ['import', key, reading],
    queryFn: ({ signal }) => call('import.inspect', { file, options: reading }, { signal }),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
  });
  const inspection = query.error ? undefined : query.data;
  const options = { ...reading, ...choices };
  const finish = useMutation({
    networkMode: 'always',
    mutationFn: (isNew: boolean) =>
      isNew ? importAsNew(file, options) : importIntoOpen(file, options, inspection!),
    onSuccess: closeImport,
  });
  const read = (change: ImportOptions): void => {
    setReading({ ...reading, ...change });
    setChoices({ ...choices, picked: undefined });
  };
  const error = (query.error ?? finish.error)?.message;
  const isReady =
    Boolean(inspection?.records) &&
    choices.picked?.length !== 0 &&
    !query.isFetching &&
    !finish.isPending;
  const hasShells = ['elements', 'orbits', 'shells'].includes(inspection?.content ?? '');
  return (
    <Modal
      opened
      size={inspection ? 900 : 'lg'}
      title={`Import ${file.name}`}
      closeOnClickOutside={false}
      onClose={closeImport}
    >
      <div className="stack">
        {query.isPending && (
          <Loader size="sm" mx="auto" my="xl" role="status" aria-label="Reading the file" />
        )}
        {inspection && (
          <ImportPreview
            inspection={inspection}
            picked={choices.picked}
            onPick={(picked) => setChoices({ ...choices, picked })}
            onMap={(mapping) => read({ mapping: { ...reading.mapping, ...mapping } })}
          />
        )}
        {error && (
          <Alert color="orange" title="This file cannot be imported as it is">
            <p className="message">{error}</p>
          </Alert>
        )}
        <div className="toolbar dialog-foot">
          {hasShells && (
            <NumberField
              field={{
                ...FIELDS.minElevationDeg,
                help: 'The beam of the shells for which the file gives none.',
              }}
              value={choices.minElevationDeg}
              blank={String(ASSUMED_ELEVATION_DEG)}
              onChange={(minElevationDeg?: number) => setChoices({ ...choices, minElevationDeg })}
            />
          )}
          {(reading.encoding || error?.includes('encoding')) && (
            <ChoiceField
              isWide
              label="Encoding"
              help="The code page in which the file was saved."
              value={reading.encoding ?? ''}
              choices={ENCODINGS}
              onChange={(encoding) => read({ encoding: encoding || undefined })}
            />
          )}
          {(reading.decimal || error?.includes('decimal mark')) && (
            <ChoiceField
              isWide
              label="Decimal mark"
              help="What stands before a number’s decimals."
              value={reading.decimal ?? ''}
              choices={{ '': 'Detect', '.': 'Point', ',': 'Comma' }}
              onChange={(decimal) => read({ decimal: decimal || undefined })}
            />
          )}
          {(reading.ignoresChecksums ||
            inspection?.skipped.some(({ reason }) => reason.includes('checksum'))) && (
            <Checkbox
              size="xs"
              label="Keep lines with a wrong checksum"
              checked={Boolean(reading.ignoresChecksums)}
              onChange={({ target }) => read({ ignoresChecksums: target.checked })}
            />
          )}
          <Group gap="xs" ml="auto">
            <Button variant="default" onClick={closeImport}>
              Cancel
            </Button>
            {inspection && inspection.content !== 'scenario' && (
              <Button
                variant={hasShells ? 'default' : 'filled'}
                disabled={!isReady || !document}
                onClick={() => finish.mutate(false)}
              >
                Add to the open scenario
              </Button>
            )}
            {(hasShells || inspection?.content === 'scenario') && (
              <Button disabled={!isReady} onClick={() => finish.mutate(true)}>
                Import as a new scenario
              </Button>
            )}
          </Group>
        </div>
      </div>
    </Modal>
  );
}

export function ImportDialog(): ReactNode {
  const pending = usePendingImports(({ queue }) => queue.at(0));
  return pending && <Dialog key={pending.key} pending={pending} />;
}
