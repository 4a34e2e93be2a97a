import { FIELDS } from '../basics/fields';
import { formatNumber } from '../basics/format';
import type { Figures } from './figures';

/** The keys that any shell of a union has. */
export type KeyOf<Shell> = Shell extends unknown ? keyof Shell & string : never;

export interface SliderRange {
  min: number;
  max: number;
  step?: number;
}

export interface NumberEntry<Shell> {
  key: KeyOf<Shell> & keyof typeof FIELDS;
  /** The slider of a `count` reaches to about twice its value. */
  slider?: SliderRange | 'count';
  /** What an empty field means. */
  blank?: string;
  note?: string;
  /** Changes with it. */
  also?: Partial<Shell>;
}

export interface ChoiceEntry<Shell> {
  key: KeyOf<Shell>;
  label: string;
  help: string;
  choices: Record<string, string>;
}

export type FormEntry<Shell> = NumberEntry<Shell> | ChoiceEntry<Shell> | 'beam' | 'name';

/** A shell's fields as plain data, from which the page builds its form. */
export interface ShellForm<Shell> {
  caption?: string;
  entries: FormEntry<Shell>[];
  /** Fields that are needed less often. */
  more?: { label: string; entries: FormEntry<Shell>[] };
}

export const INCLINATIONS: SliderRange = { min: 0, max: 180 };

export function describeSeparation(figures?: Figures): string | undefined {
  const km = figures?.minSeparationKm;
  return km === undefined ? undefined : `closest approach ${formatNumber(km, 1)} km`;
}

/** A pattern repeats every `periodDeg` of node longitude, so the slider spans the period it is in. */
export function nodeSlider(nodeLongitudeDeg: number, periodDeg: number): SliderRange {
  const min = Math.min(360 - periodDeg, Math.floor(nodeLongitudeDeg / periodDeg) * periodDeg);
  const step = periodDeg > 60 ? 0.5 : periodDeg > 2 ? 0.01 : 0.001;
  const [first, last] = [Math.ceil(min / step), Math.ceil((min + periodDeg) / step) - 1];
  return { min: Number((first * step).toFixed(3)), max: Number((last * step).toFixed(3)), step };
}
