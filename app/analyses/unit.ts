import type { NumberField } from '../basics/fields';
import { LIMITS } from '../basics/limits';
import type { Block } from '../blocks';

type NumberSetting = NumberField & { type: 'number' | 'shell'; default: number };

/** `blank` says what the analysis takes where the scenario gives no number. */
type OptionalSetting = NumberField & {
  type: 'optional';
  blank: string;
  default: number | undefined;
};

/** One thing that an analysis asks for. Its key is the scenario's under `analysis`, and names its flag. */
export type Setting =
  | NumberSetting
  | OptionalSetting
  | { type: 'switch'; label: string; help: string; default: boolean }
  | { type: 'site'; help: string; default: string }
  | { type: 'text'; label: string; help: string; default: string }
  /** `isAhead`: the form points out a date that has passed. */
  | { type: 'date'; label: string; help: string; default: string; isAhead?: boolean }
  | {
      type: 'choice';
      label: string;
      help: string;
      choices: Record<string, string>;
      default: string;
    }
  | { type: 'shell-order'; help: string; default: number[] };

export type ValuesOf<Settings extends Record<string, Setting>> = {
  [Key in keyof Settings]: Settings[Key]['default'];
};

/** All that the page, the reports and the command line need to know of one analysis. */
export interface AnalysisUnit<Result> {
  title: string;
  /** The tab that shows it. `app/views.ts` gives its place and name there. */
  page: 'design' | 'coverage' | 'network' | 'deployment' | 'stability';
  /** Its place in every scenario's report. Only a quick one should have one. */
  reportPlace?: number;
  /** A slow one is in the report of a scenario that gives any of these settings. */
  reportedWith?: string[];
  settings: Record<string, Setting>;
  blocks(result: Result): Block[];
}

export function numberSetting(field: NumberField & { default: number }): NumberSetting {
  return { ...field, type: 'number' };
}

export function optionalSetting(field: NumberField & { blank: string }): OptionalSetting {
  return { ...field, type: 'optional', default: undefined };
}

/** A whole number from 1, with no unit. */
export function countSetting(field: Omit<NumberSetting, 'type' | 'unit' | 'min'>): NumberSetting {
  return numberSetting({ unit: '', min: 1, whole: true, ...field });
}

export const SHELL_NUMBER = {
  label: 'Reference shell',
  unit: '',
  min: 1,
  max: LIMITS.shells,
  whole: true,
  help: 'The shell that others are measured against, counted from 1.',
} satisfies NumberField;

/** The shell that an analysis starts from. All analyses share the choice. */
export function referenceSetting(label: string): { referenceShell: NumberSetting } {
  return { referenceShell: { ...SHELL_NUMBER, type: 'shell', label, default: 1 } };
}
