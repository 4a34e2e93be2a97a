import { Input, Slider } from '@mantine/core';
import type { KeyboardEvent, ReactNode } from 'react';
import { accepts, describeRange, type NumberField as Field } from '../../app/basics/fields';
import { clamp } from '../../app/basics/maths';
import type { SliderRange } from '../../app/shells/form';
import { beginDrag } from '../state/editor';
import { FieldRow } from './FieldRow';
import { readNumber, showNumber } from './typedNumber';
import { useTypedValue } from './useTypedValue';

type Props = {
  field: Field;
  error?: string;
  slider?: SliderRange;
  note?: ReactNode;
  tag?: string;
} & (
  | { value: number; onChange: (value: number) => void; blank?: undefined }
  /** `blank` says what an empty field means. */
  | { value: number | undefined; onChange: (value: number | undefined) => void; blank: string }
);

export function NumberField({
  field,
  value,
  onChange,
  blank,
  error,
  slider,
  note,
  tag,
}: Props): ReactNode {
  const change = onChange as (value: number | undefined) => void;
  const typed = useTypedValue(
    field.label,
    value,
    change,
    (shown) => showNumber(shown, field),
    (text) => readNumber(text, field, blank !== undefined),
  );
  const step = slider?.step ?? field.step ?? 1;
  const onKeyDown = (event: KeyboardEvent): void => {
    typed.inputProps.onKeyDown(event);
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction || value === undefined) return;
    event.preventDefault();
    const next = Number((value + direction * step * (event.shiftKey ? 10 : 1)).toPrecision(12));
    if (accepts(field, next)) change(next);
  };
  // A unit after "no limit" makes no sense, and takes its room. A text may have its own.
  const text = typed.inputProps.value.trim();
  const hasUnit = text ? /[\d.]$/.test(text) : !blank || /\d/.test(blank);
  const shownError = typed.error ?? error;
  const track = slider && value !== undefined && (
    <Slider
      size="xs"
      label={null}
      thumbLabel={`${field.label} slider`}
      thumbSize={12}
      {...slider}
      step={step}
      value={clamp(value, slider.min, slider.max)}
      onChange={change}
      onPointerDown={beginDrag}
    />
  );
  return (
    <FieldRow
      label={field.label}
      help={`${field.help} From ${describeRange(field)}.`}
      error={shownError}
      slider={track}
      note={note}
      tag={tag}
      control={(props) => (
        <Input
          {...props}
          {...typed.inputProps}
          className="number-input"
          size="xs"
          inputMode="decimal"
          autoComplete="off"
          placeholder={blank}
          error={Boolean(shownError)}
          rightSection={hasUnit && <span className="unit">{field.unit}</span>}
          rightSectionWidth={field.unit.length > 2 ? 36 : 26}
          onKeyDown={onKeyDown}
        />
      )}
    />
  );
}
