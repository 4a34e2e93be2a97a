import { Checkbox, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { formatNumber } from '../../app/basics/format';
import { FRAMES } from '../../app/files/handOver';
import {
  CODE_PAGES,
  DATE_ORDERS,
  ELEMENT_KINDS,
  GRID_VALUES,
  POINT_USES,
  REPEATS,
  ROW_SHAPES,
  type ImportOptions,
  type Inspection,
} from '../../app/files/importing';
import { ChoiceField } from '../components/ChoiceField';

interface Props {
  /** The option that an error asks for. */
  asked?: keyof ImportOptions;
  inspection?: Inspection;
  options: ImportOptions;
  onChange: (options: ImportOptions) => void;
}

const CHOICES = {
  encoding: {
    label: 'Encoding',
    help: 'The code page in which the file was saved.',
    choices: { 'utf-8': 'Unicode (UTF-8)', ...CODE_PAGES },
  },
  decimal: {
    label: 'Decimal mark',
    help: 'The character that separates a number’s decimals.',
    choices: { '.': 'Point', ',': 'Comma' },
  },
  dateOrder: {
    label: 'Date order',
    help: 'Whether 02/06/2026 is in June or in February.',
    choices: DATE_ORDERS,
  },
  elements: {
    label: 'Elements',
    help: 'A design is usually given in mean elements. The elements of a state vector, as STK and GMAT report them, are osculating.',
    choices: ELEMENT_KINDS,
  },
  frame: {
    label: 'Frame',
    help: 'The equator and equinox from which the table measures its angles. STK and GMAT usually report in J2000.',
    choices: FRAMES,
  },
  rowsAs: {
    label: 'Make',
    help: 'A Walker shell can be edited as a whole. A list keeps each satellite’s name and exact angles.',
    choices: ROW_SHAPES,
  },
  pointsAs: {
    label: 'Points are',
    help: 'The corners of an area must be listed in order round it.',
    choices: POINT_USES,
  },
  gridValues: {
    label: 'Values',
    help: 'What each number of the grid counts.',
    choices: GRID_VALUES,
  },
};

/** The settings of an import. Each shows only when the file gives a reason for it. */
export function ImportQuestions({ asked, inspection, options, onChange }: Props): ReactNode {
  // A worksheet that cannot be read must not take the choice of another with it.
  const [sheets, setSheets] = useState(inspection?.sheets);
  if (inspection?.sheets && !sheets) setSheets(inspection.sheets);
  /** A choice shows what the reader took, where it says so. */
  const shown = (
    key: keyof typeof CHOICES | 'sheet',
    choices: Record<string, string>,
  ): { value: string; choices: Record<string, string> } => {
    const taken = inspection?.taken?.[key];
    return {
      value: options[key] ?? taken ?? '',
      choices: taken ? choices : { '': asked === key ? 'Choose…' : 'As detected', ...choices },
    };
  };
  const isRelevant = (option: keyof ImportOptions): boolean =>
    Boolean(inspection?.options?.includes(option)) ||
    (option === 'gridValues' && inspection?.content === 'population');
  return (
    <>
      {sheets && (
        <ChoiceField<string>
          isWide
          label="Worksheet"
          help="One worksheet is imported at a time."
          {...shown('sheet', Object.fromEntries(sheets.map((name) => [name, name])))}
          // Answers about columns were for the other table.
          onChange={(sheet) =>
            onChange({
              sheet: sheet || undefined,
              mapping: undefined,
              units: undefined,
              ignored: undefined,
            })
          }
        />
      )}
      {(Object.keys(CHOICES) as (keyof typeof CHOICES)[])
        .filter((key) => options[key] ?? (asked === key || isRelevant(key)))
        .map((key) => (
          <ChoiceField<string>
            key={key}
            isWide
            {...CHOICES[key]}
            {...shown(key, CHOICES[key].choices)}
            onChange={(value) => onChange({ [key]: value || undefined })}
          />
        ))}
      {inspection?.repeats && (
        <ChoiceField
          isWide
          label={`${formatNumber(inspection.repeats)} already in the scenario`}
          help="What happens to the records that the open scenario has already."
          value={options.repeats ?? 'replace'}
          choices={REPEATS}
          onChange={(repeats) => onChange({ repeats })}
        />
      )}
      {(options.at ?? inspection?.epochs?.isHistory) && (
        <TextInput
          size="xs"
          type="date"
          label="Fleet as it was on"
          min={inspection?.epochs?.earliest.slice(0, 10)}
          max={inspection?.epochs?.latest.slice(0, 10)}

          onChange={({ target }) =>
            onChange({ at: target.value >= '1957' ? target.value : undefined })
          }
        />
      )}
      {inspection?.content === 'sites' && (
        <Checkbox
          mb={6}
          label="These are gateways"
          checked={Boolean(options.areGateways)}
          onChange={({ target }) => onChange({ areGateways: target.checked })}
        />
      )}
      {(options.ignoresChecksums || isRelevant('ignoresChecksums')) && (
        <Checkbox
          label="Keep lines with a wrong checksum"
          checked={Boolean(options.ignoresChecksums)}
          onChange={({ target }) => onChange({ ignoresChecksums: target.checked })}
        />
      )}
    </>
  );
}
