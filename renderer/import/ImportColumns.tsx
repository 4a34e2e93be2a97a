import { Alert, NativeSelect } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import {
  belongsTo,
  COLUMN_MEANINGS,
  unitsFor,
  type ImportOptions,
  type Meaning,
  type TableReading,
} from '../../app/files/importing';
import { Collapsible } from '../components/Collapsible';

interface Props {
  table: TableReading;
  isOfSites: boolean;
  options: ImportOptions;
  onChange: (options: ImportOptions) => void;
}

const UNUSED = 'unused';

/** A row for each column of a table: its first value, what it is taken for, and its unit. */
export function ImportColumns({ table, isOfSites, options, onChange }: Props): ReactNode {
  const { headings, samples, mapping, parts, questions, doubted } = table;
  const meanings = Object.keys(COLUMN_MEANINGS) as Meaning[];
  const groups = (['shells', 'sites'] as const).map((content) => ({
    group: `Of ${content}`,
    items: meanings
      .filter(
        (one) =>
          belongsTo(content, one) &&
          (isOfSites === (content === 'sites') || !belongsTo(isOfSites ? 'sites' : 'shells', one)),
      )
      .map((value) => ({ value, label: COLUMN_MEANINGS[value] })),
  }));
  const setMeaning = (at: number, meaning: string): void => {
    const others = Object.entries(options.mapping ?? {}).filter(([, own]) => own !== at);
    const ignored = (options.ignored ?? []).filter((own) => own !== at);
    onChange({
      mapping: Object.fromEntries(meaning === UNUSED ? others : [...others, [meaning, at]]),
      ignored: meaning === UNUSED ? [...ignored, at] : ignored,
    });
  };
  const setUnit = (at: number, unit: string): void => {
    const others = Object.entries(options.units ?? {}).filter(([own]) => own !== String(at));
    onChange({ units: Object.fromEntries(unit ? [...others, [at, unit]] : others) });
  };
  const inUse = Object.keys(mapping).length + Object.values(parts).flat().length;
  return (
    <>
      {questions.length > 0 && (
        <Alert color="orange" title="Say which column is which">
          <p className="message">
            {questions.join('\n').replace(/ \([a-z][A-Za-z]+\)(?![^"]*"[ ,.])/g, '')}
          </p>
        </Alert>
      )}
      <div className="card flush">
        <Collapsible
          name="Columns"
          summary={`${inUse} of ${headings.length} are in use`}
          startsOpen={questions.length > 0}
        >
          <div className="import-columns">
            {headings.map((heading, at) => {
              const meaning = meanings.find((one) => mapping[one] === at);
              const whole = meanings.find((one) => parts[one]?.includes(at));
              const isOpen =
                doubted.includes(at) &&
                !options.ignored?.includes(at) &&
                !(meaning && options.mapping?.[meaning] === at);
              const name = heading || `Column ${at + 1}`;
              return (
                <Fragment key={at}>
                  <span className="message">
                    {at + 1}. <strong>{name}</strong> <small>{samples[at]}</small>
                  </span>
                  <NativeSelect
                    aria-label={`Meaning of ${name}`}
                    error={isOpen}
                    value={isOpen ? '' : (meaning ?? (whole ? '' : UNUSED))}
                    data={[
                      ...(isOpen || whole
                        ? [
                            {
                              value: '',
                              label: whole
                                ? `Part of the ${COLUMN_MEANINGS[whole].toLowerCase()}`
                                : 'Choose…',
                              disabled: true,
                            },
                          ]
                        : []),
                      { value: UNUSED, label: 'Not used' },
                      ...(isOfSites ? [groups[1], groups[0]] : groups),
                    ]}
                    onChange={({ target }) => setMeaning(at, target.value)}
                  />
                  {meaning && unitsFor(meaning).length ? (
                    <NativeSelect
                      aria-label={`Unit of ${name}`}
                      value={options.units?.[at] ?? ''}
                      data={[{ value: '', label: 'Unit as written' }, ...unitsFor(meaning)]}
                      onChange={({ target }) => setUnit(at, target.value)}
                    />
                  ) : (
                    <span />
                  )}
                </Fragment>
              );
            })}
          </div>
        </Collapsible>
      </div>
    </>
  );
}
