import {
  sectionOf,
  unitOf,
  type Analysis,
  type AnalysisName,
  type AnalysisSettings,
} from './analyses/registry';
import { fileBlocksOf, fileRecordsOf, type FileBlock, type Section } from './blocks';
import type { GroundPoint } from './coverage/grid';
import type { Margin, NoProof, Proof } from './coverage/margin';
import type { CoverageSettings } from './coverage/settings';
import { MERIT_NAMES, type MeritName, type Merits } from './merits';
import type { Verdict } from './requirements/requirements';
import type { AreaFigures, CoverageFigures } from './results';
import type { Scenario } from './scenario/schema';
import type { ShellFigures } from './shells/shells';
import { verdictRecords, type RequirementRecord } from './tables/requirements';
import type { Cell } from './tables/table';

/** A row of a table, by the names of its CSV columns. An empty cell is null. */
export type TableRow = Record<string, number | string | null>;

/** Every figure of merit. One that the design lacks, that nothing asked for, or that is "never" or "no fix", is null. */
export type FigureValues = Record<MeritName, number | null>;

export interface ProofSummary
  extends Omit<Proof, 'holds' | 'marginKm' | 'worst'>, Partial<NoProof> {
  /** Null where the proof does not apply; `reason` then says why. */
  holds: boolean | null;
  /** The coverage margin: how far any satellite may stray from its slot. Negative if there are gaps. */
  marginKm: number | null;
  worst: GroundPoint | null;
}

/** What `prove` gives. */
export interface WholeProof extends ProofSummary {
  /** The coverage margin on osculating orbits over WGS-84, whatever the scenario's settings. Null where there is none. */
  osculatingMarginKm: number | null;
}

export interface DesignSummary {
  name: string;
  figures: FigureValues;
  /** As in `requirements.csv`. */
  requirements: RequirementRecord[];
}

export interface CoverageSummary
  extends DesignSummary, Pick<CoverageFigures, 'satellites' | 'computeS' | 'settings' | 'folds'> {
  shells: ShellFigures[];
  coverage: Omit<AreaFigures, 'maxGapS'> & { maxGapS: number | null };
  proof: ProofSummary;
  warnings: string[];
}

export interface AnalysisSummary {
  name: string;
  /** The settings that the analyses took. */
  settings: Partial<AnalysisSettings>;
  /** The rows of each table of figures, by the name of its CSV file. Maps and time series are left out. */
  figures: Record<string, TableRow[]>;
  /** What each analysis found, in words. */
  findings: Partial<Record<AnalysisName, string>>;
  /** Why an analysis does not apply to the design. */
  notApplicable: Partial<Record<AnalysisName, string>>;
  warnings: string[];
}

export interface ComparisonSummary {
  conclusion: string;
  /** The place of the recommended design among `designs`, or null if none meets every requirement. */
  recommended: number | null;
  /** Those under which every design was judged. */
  settings: CoverageSettings;
  designs: DesignSummary[];
  warnings: string[];
}

/** JSON has no infinity. */
function finiteOrNull<Value>(value: Value | undefined): Value | null {
  return value === undefined || value === Infinity || value === -Infinity ? null : value;
}

export function proofSummary(margin: Margin): ProofSummary {
  return {
    holds: 'reason' in margin && margin.sawGap ? false : null,
    marginKm: null,
    worst: null,
    ...margin,
  };
}

export function designSummary(
  name: string,
  merits: Merits,
  verdicts: Verdict[] = [],
): DesignSummary {
  const figures = Object.fromEntries(MERIT_NAMES.map((key) => [key, finiteOrNull(merits[key])]));
  return { name, figures: figures as FigureValues, requirements: verdictRecords(verdicts) };
}

export function rowsOf(block: FileBlock): TableRow[] {
  const [keys, ...rows] = fileRecordsOf(block);
  const valueOf = (cell: Cell): TableRow[string] => (cell === '' ? null : finiteOrNull(cell));
  return rows.map((cells) => Object.fromEntries(keys.map((key, at) => [key!, valueOf(cells[at])])));
}

/** The sentences of some sections: their warnings, or else the rest. */
export function textsOf(sections: Section[], areWarnings = false): string[] {
  return sections
    .flatMap(({ blocks }) => blocks)
    .flatMap((block) =>
      'text' in block &&
      !block.isHint &&
      Boolean(block.isWarning && !block.isConclusion) === areWarnings
        ? `${block.label ? `${block.label}. ` : ''}${block.text}`
        : [],
    );
}

export function analysisSummary(
  scenario: Scenario,
  analyses: Analysis[],
  warnings: string[],
): AnalysisSummary {
  const sections = analyses.map(sectionOf);
  const given: Record<string, unknown> = scenario.analysis ?? {};
  const settings = analyses
    .flatMap((one) => Object.entries(unitOf(one).settings))
    .map(([key, setting]) => [key, given[key] ?? setting.default] as const)
    .filter(([, value]) => value !== undefined);
  const tables = fileBlocksOf(sections).filter(({ isSeries }) => !isSeries);
  return {
    name: scenario.name,
    settings: Object.fromEntries(settings),
    figures: Object.fromEntries(tables.map((block) => [block.file, rowsOf(block)])),
    findings: Object.fromEntries(
      analyses.flatMap(({ kind }, at) =>
        kind === 'none' ? [] : [[kind, textsOf([sections[at]]).join(' ')]],
      ),
    ),
    notApplicable: Object.fromEntries(
      analyses.flatMap((one) => (one.kind === 'none' ? [[one.name, one.reason]] : [])),
    ),
    warnings: [...new Set([...warnings, ...textsOf(sections, true)])],
  };
}
