import { Button, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { FIELDS } from '../../app/basics/fields';
import { LIMITS } from '../../app/basics/limits';
import { textOf } from '../../app/basics/validation';
import { describeCycle, type RepeatCycle } from '../../app/shells/chain';
import type { FormEntry, SliderRange } from '../../app/shells/form';
import { kindOf } from '../../app/shells/kinds';
import { countOf } from '../../app/shells/shells';
import { ChoiceField } from '../components/ChoiceField';
import { MoreFields } from '../components/MoreFields';
import { NumberField } from '../components/NumberField';
import { RowButton } from '../components/SmallButtons';
import { SwitchField } from '../components/SwitchField';
import { TextField } from '../components/TextField';
import { useEditor } from '../state/editor';
import { showTopic, useSession } from '../state/session';
import { reversibly } from '../state/setAside';
import { BeamFields, type ShellProps } from './BeamFields';
import { errorAt } from './problems';
import { editShell } from './shellActions';

const SHELL_NAME = textOf(LIMITS.nameLength);

/** Up to about twice the count. The range holds still during a drag. */
function useCountRange(satellites: number, step: number): SliderRange {
  const [anchor, setAnchor] = useState(satellites);
  const isDragging = useEditor((editor) => editor.isDragging);
  if (!isDragging && (satellites > 1.8 * anchor || satellites < 0.2 * anchor))
    setAnchor(satellites);
  const steps = Math.min(
    Math.floor(LIMITS.satellites / step),
    Math.max(10, Math.ceil((2 * anchor) / step)),
  );
  return { min: step, max: steps * step, step };
}

/** The repeat cycles near an altitude that was typed for a chain. */
function CycleOffer({ index, cycles }: { index: number; cycles: RepeatCycle[] }): ReactNode {
  const choose = ({ revolutions, days }: RepeatCycle): void =>
    editShell(index, { revolutions, days, altitudeKm: undefined });
  return (
    <Stack gap={4} role="group" aria-label="Nearest repeat cycles">
      <p className="caption">Nearest repeat altitudes:</p>
      {cycles.map((cycle) => (
        <RowButton key={cycle.days} onClick={() => choose(cycle)}>
          {describeCycle(cycle)}
        </RowButton>
      ))}
    </Stack>
  );
}

/** The form that the shell's kind describes. */
export function ShellFields(props: ShellProps): ReactNode {
  const { shell, index, figures, problems, cycles = [] } = props;
  const kind = kindOf(shell);
  const { caption, entries, more } = kind.form(shell, figures);
  const counts = useCountRange(countOf(shell), kind.countStep(shell));
  const values: Record<string, unknown> = shell;

  const fieldOf = (entry: FormEntry): ReactNode => {
    if (entry === 'beam') return <BeamFields key={entry} {...props} />;
    if (entry === 'cycles')
      return cycles.length > 0 && <CycleOffer key={entry} index={index} cycles={cycles} />;
    if (entry === 'name') {
      return (
        <TextField
          key={entry}
          label="Name"
          help="What plots, tables and reports call this shell."
          value={shell.name ?? ''}
          schema={SHELL_NAME}
          onChange={(text) => editShell(index, { name: text || undefined }, 'name')}
        />
      );
    }
    if ('choices' in entry) {
      const { changes, ...choice } = entry;
      return (
        <ChoiceField
          key={entry.label}
          {...choice}
          onChange={(value) => editShell(index, changes[value])}
        />
      );
    }
    if ('isOn' in entry) {
      const { flipped, ...toggle } = entry;
      return (
        <SwitchField
          key={entry.label}
          {...toggle}
          onChange={() =>
            editShell(
              index,
              reversibly(
                `${useSession.getState().openId} ${index} ${shell.name} ${entry.label}`,
                shell,
                flipped,
              ),
            )
          }
        />
      );
    }
    if ('does' in entry) {
      return (
        <Button key={entry.label} variant="light" onClick={() => editShell(index, entry.does)}>
          {entry.label}
        </Button>
      );
    }
    if ('topic' in entry) {
      return (
        <div key={entry.topic}>
          <Button fullWidth variant="light" onClick={() => showTopic('design', entry.topic)}>
            {entry.label}…
          </Button>
          {entry.note && <p className="derived">{entry.note}</p>}
        </div>
      );
    }
    const { key, slider, also, as, ...rest } = entry;
    const stored = values[key] as number;
    return (
      <NumberField
        key={as?.field.label ?? key}
        {...rest}
        field={as?.field ?? FIELDS[key]}
        value={as ? as.shown(stored) : stored}
        error={errorAt(problems, key)}
        slider={slider === 'count' ? counts : slider}
        onChange={(value?: number) =>
          editShell(index, { ...also, [key]: as ? as.stored(value!) : value }, key)
        }
      />
    );
  };
  const hasError = (entry: FormEntry): boolean =>
    typeof entry === 'object' && 'key' in entry && Boolean(errorAt(problems, entry.key));

  return (
    <>
      {caption && <p className="caption">{caption}</p>}
      {entries.map(fieldOf)}
      {more && (
        <MoreFields label={more.label} hasError={more.entries.some(hasError)}>
          {more.entries.map(fieldOf)}
        </MoreFields>
      )}
    </>
  );
}
