import { Alert, Button, Group, Loader, Modal } from '@mantine/core';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { FIELDS } from '../../app/basics/fields';
import { check } from '../../app/basics/validation';
import {
  ASSUMED_ELEVATION_DEG,
  optionAskedBy,
  type ImportOptions,
} from '../../app/files/importing';
import { scenarioSchema } from '../../app/scenario/schema';
import { NumberField } from '../components/NumberField';
import { call } from '../host/call';
import { useOpenDocument } from '../state/editor';
import { abortedWith } from '../state/ownedJobs';
import {
  closeImport,
  importAsNew,
  importIntoOpen,
  usePendingImports,
  type PendingImport,
} from './importActions';
import { ImportPreview } from './ImportPreview';
import { ImportQuestions } from './ImportQuestions';

function Dialog({ pending: { key, file, options: first } }: { pending: PendingImport }): ReactNode {
  const [options, setOptions] = useState(first);
  const footRef = useRef<HTMLDivElement>(null);
  const document = useOpenDocument();
  const query = useQuery({
    queryKey: ['import', key, options],
    queryFn: ({ signal }) => {
      // Half-typed input may leave the open scenario unsound; the file is then inspected by itself.
      const into = check(scenarioSchema, document?.draft).value;
      return call('import.inspect', { file, options, into }, { signal });
    },
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
  });
  const inspection = query.error ? undefined : query.data;

  // Closing the dialog stops an import that has begun.
  const [closed] = useState(() => new AbortController());
  useEffect(() => () => closed.abort(), [closed]);
  const finish = useMutation({
    networkMode: 'always',
    mutationFn: (isNew: boolean) =>
      isNew
        ? importAsNew(file, options, abortedWith(closed.signal))
        : importIntoOpen(file, options, inspection!, abortedWith(closed.signal)),
    onSuccess: closeImport,
  });
  const read = (change: ImportOptions): void =>
    setOptions({ ...options, ...change, picked: undefined });
  const submit = (isNew: boolean): void => {
    const unfinished = footRef.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (unfinished) unfinished.focus();
    else finish.mutate(isNew);
  };
  const asked = optionAskedBy(query.error);
  const error = (query.error ?? finish.error)?.message;
  const isReady =
    Boolean(inspection?.records) &&
    options.picked?.length !== 0 &&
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
            onPick={(picked) => setOptions({ ...options, picked })}
            options={options}
            onChange={read}
          />
        )}
        {error && (
          <Alert
            color="orange"
            title={asked ? 'One question about this file' : 'This file cannot be imported as it is'}
          >
            <p className="message">{error}</p>
          </Alert>
        )}
        <div ref={footRef} className="toolbar dialog-foot" data-ends>
          {hasShells && (
            <NumberField
              field={{
                ...FIELDS.minElevationDeg,
                help: 'The beam of the shells for which the file gives none.',
              }}
              value={options.minElevationDeg}
              blank={String(ASSUMED_ELEVATION_DEG)}
              onChange={(minElevationDeg?: number) => setOptions({ ...options, minElevationDeg })}
            />
          )}
          <ImportQuestions
            asked={asked}
            inspection={inspection}
            options={options}
            onChange={read}
          />
          <Group gap="xs" ml="auto">
            <Button variant="default" onClick={closeImport}>
              Cancel
            </Button>
            {inspection && inspection.content !== 'scenario' && (
              <Button
                variant={hasShells ? 'default' : 'filled'}
                disabled={!isReady || !document}
                onClick={() => submit(false)}
              >
                Add to the open scenario
              </Button>
            )}
            {(hasShells || inspection?.content === 'scenario') && (
              <Button disabled={!isReady} onClick={() => submit(true)}>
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
