import { FIELDS, type NumberField } from '../basics/fields';

/** The keys that any shell of a union has. */
export type KeyOf<Shell> = Shell extends unknown ? keyof Shell & string : never;

/** Keys of a shell with their new values; undefined takes a key away. */
export type Change = Record<string, number | string | boolean | undefined>;

export interface SliderRange {
  min: number;
  max: number;
  step?: number;
}

export interface NumberEntry {
  key: keyof typeof FIELDS;
  /** The slider of a `count` reaches to about twice its value. */
  slider?: SliderRange | 'count';
  /** What an empty field means. */
  blank?: string;
  note?: string;
  /** Changes with it. */
  also?: Change;
  /** Shows and takes the key as another quantity. */
  as?: Conversion;
}

export interface Conversion {
  field: NumberField;
  shown(stored: number): number;
  stored(typed: number): number;
}

export interface ChoiceEntry {
  label: string;
  help: string;
  value: string;
  choices: Record<string, string>;
  /** What each choice does. */
  changes: Record<string, Change>;
}

export interface SwitchEntry {
  label: string;
  help: string;
  isOn: boolean;
  flipped: Change;
  note?: string;
}

/** Leads to the topic of the Design tab that has room to edit it. */
export interface TopicEntry {
  topic: 'slots' | 'orbits';
  label: string;
  note?: string;
}

/** A button that makes a change. */
export interface ActionEntry {
  label: string;
  does: Change;
}

export type FormEntry =
  ActionEntry | NumberEntry | ChoiceEntry | SwitchEntry | TopicEntry | 'beam' | 'cycles' | 'name';

/** A shell's fields as plain data, from which the page builds its form. */
export interface ShellForm {
  caption?: string;
  entries: FormEntry[];
  /** Fields that are needed less often. */
  more?: { label: string; entries: FormEntry[] };
}
