import { z } from 'zod';
import type { NetworkComparison } from './analyses/networkFigures';
import type { OperationsComparison } from './analyses/operationsComparison';
import { ANALYSIS_NAMES, type Analysis } from './analyses/registry';
import type { Problem } from './basics/errors';
import { FIELDS } from './basics/fields';
import { LIMITS } from './basics/limits';
import { numberIn } from './basics/validation';
import type { GroundPoint } from './coverage/grid';
import type { Margin } from './coverage/margin';
import type { Outlying } from './coverage/outlying';
import type { Area } from './coverage/serviceArea';
import { coverageSchema, type CoverageSettings } from './coverage/settings';
import { EXPORT_HOURS, FRAMES, type Frame } from './files/handOver';
import { importOptionsSchema, type Inspection } from './files/importing';
import type { NetworkFrame } from './network/results';
import { comparedRatesSchema } from './network/settings';
import type { PaperStudy } from './paper/study';
import type { Comparison } from './requirements/judged';
import type { Verdict } from './requirements/requirements';
import {
  METRIC_NAMES,
  type CoverageMap,
  type FoldHistory,
  type GroundTrack,
  type Motion,
  type NamedFile,
  type SatelliteFacts,
  type Scenery,
  type SlotMarks,
  type Snapshot,
} from './results';
import { nameSchema, scenarioSchema, type Scenario } from './scenario/schema';
import { chainStateSchema, type ChainOutcome, type ChainState } from './search/chainState';
import { familyStateSchema, type FamilyOutcome, type FamilyState } from './search/familyState';
import { SEARCH_KINDS, type StoredSearch } from './search/storedSearch';
import { axesSchema, type Axis, type Sweep } from './search/sweep';
import { sessionSchema, type Session } from './session';
import { chainSchema, type Chain, type RepeatCycle } from './shells/chain';
import type { ShellFigures } from './shells/shells';
import { coverSchema } from './study/cover';

export interface LibraryEntry {
  id: string;
  name: string;
  satellites: number;
  shells: number;
  updatedAt: number;
}

export interface StoredScenario {
  id: string;
  /** Rises with every save. A save must name the revision that it builds on. */
  revision: number;
  scenario: Scenario;
}

export interface Revision extends Pick<LibraryEntry, 'name' | 'satellites' | 'shells'> {
  revision: number;
  savedAt: number;
  /** What restoring it would change. */
  changes: string[];
}

export interface LibraryStatus {
  /** Why the library is in memory only. */
  temporaryBecause?: string;
  /** Present until the user answers the offer of a backup. */
  damage?: { setAsideAs: string; backup?: { path: string; madeAt: number } };
}

export interface City extends GroundPoint {
  name: string;
  /** Its country, and its state in the United States. */
  where: string;
}

export interface DesignCheck {
  problems: Problem[];
  /** Figures of the shells that can be propagated, whether or not the rest can. */
  shells: ShellFigures[];
  /** Satellites that collide, and what may make results mislead, such as element sets propagated far from their epoch. */
  warnings: string[];
  /** Those of the warnings that hold for the coverage's span and step alone. */
  spanWarnings: string[];
  /** For each shell that is a chain away from its repeat altitude, the cycles that repeat near it. */
  cycles: RepeatCycle[][];
}

const SCENARIO_EXPORTS = [
  'report.pdf',
  'full-report.pdf',
  'coverage.csv',
  'latitude.csv',
  'folds.csv',
  'shells.csv',
  'all.zip',
  'scenario.trackweave',
  'schema.json',
  'passes.csv',
  'hypatia.zip',
  'oem.zip',
  'stk.zip',
  'operations.pdf',
] as const;
export const INTERCHANGE_FORMATS = [
  'elements-csv',
  'omm-csv',
  'tle',
  'czml',
  'geojson',
  'states-csv',
] as const;
export type InterchangeFormat = (typeof INTERCHANGE_FORMATS)[number];
const COMPARISON_EXPORTS = ['report.pdf', 'comparison.csv', 'all.zip', 'study.xlsx'] as const;

export const fileBytes = z.custom<Uint8Array>(
  (value) => value instanceof Uint8Array,
  'must be bytes.',
);
const file = { name: z.string(), bytes: fileBytes };

const id = z.string().max(64);
const scenario = scenarioSchema;
const importing = { file: z.object(file), options: importOptionsSchema, into: scenario.optional() };
const metric = z.enum(METRIC_NAMES);
const timeS = z.number().min(0).max(1e10);
const place = z.object({
  latDeg: z.number().min(-90).max(90),
  lonDeg: z.number().min(-360).max(360),
});
/** Where nothing is always covered, lead with revisit. */
const leads = z.boolean().optional();
const comparison = {
  /** The first is the baseline. */
  scenarios: z.array(scenario).min(2).max(LIMITS.compared),
  settings: coverageSchema,
  metric,
  leads,
};

/** In place of those of the compared scenarios. */
const rates = comparedRatesSchema.optional();

const familySearch = { scenario, state: familyStateSchema.optional() };

interface Call<Input extends z.ZodType, Output> {
  input: Input;
  /** Carries the type only. */
  output?: Output;
}

function returns<Output>() {
  return <Shape extends z.ZodRawShape>(shape: Shape): Call<z.ZodObject<Shape>, Output> => ({
    input: z.object(shape),
  });
}

/** Every call that a page can make, in any host. */
export const CALLS = {
  'session.get': returns<Session>()({}),
  'session.set': returns<void>()({ session: sessionSchema }),

  'library.list': returns<LibraryEntry[]>()({ search: z.string().max(200), trashed: z.boolean() }),
  'library.get': returns<StoredScenario>()({ id }),
  /** With `isNameFree`, a name that is taken gets a number. */
  'library.create': returns<StoredScenario>()({ scenario, isNameFree: z.boolean().optional() }),
  'library.save': returns<StoredScenario>()({ id, revision: z.int(), scenario }),
  'library.rename': returns<StoredScenario>()({ id, name: nameSchema }),
  'library.duplicate': returns<StoredScenario>()({ id }),
  'library.setTrashed': returns<void>()({ id, trashed: z.boolean() }),
  'library.erase': returns<void>()({ id }),
  'library.findOrCreate': returns<StoredScenario>()({ scenario }),
  'library.history': returns<Revision[]>()({ id }),
  'library.restore': returns<StoredScenario>()({ id, revision: z.int() }),
  'library.status': returns<LibraryStatus>()({}),
  'library.settleDamage': returns<number>()({ restores: z.boolean() }),
  'library.export': returns<NamedFile>()({}),
  'library.import': returns<number>()(file),

  'import.inspect': returns<Inspection>()(importing),
  'import.build': returns<Scenario>()(importing),

  'design.check': returns<DesignCheck>()({ scenario }),
  'design.tracks': returns<GroundTrack[]>()({ scenario, timeS }),
  'design.motion': returns<Motion>()({ scenario, timeS }),
  'design.scenery': returns<Scenery>()({ scenario }),
  'design.satellite': returns<SatelliteFacts | null>()({
    scenario,
    timeS,
    index: z.int().min(0),
    member: z.int().min(0),
  }),
  'design.slots': returns<SlotMarks & Pick<GroundTrack, 'track'>>()({
    scenario,
    index: z.int().min(0),
  }),
  'design.clearChain': returns<Chain>()({ scenario, chain: chainSchema }),
  'design.rival': returns<Scenario>()({ scenario }),
  'analysis.run': returns<Analysis>()({
    scenario,
    name: z.enum(ANALYSIS_NAMES),
    metric: metric.optional(),
  }),
  'paper.study': returns<PaperStudy>()({}),

  'coverage.map': returns<CoverageMap>()({ scenario, metric, isPreview: z.boolean(), leads }),
  'coverage.prove': returns<Margin>()({ scenario }),
  'coverage.snapshot': returns<Snapshot>()({ scenario, timeS }),
  'coverage.history': returns<FoldHistory>()({
    scenario,
    place,
    stepS: z.number().positive(),
    steps: z.int().min(1).max(20_000),
  }),
  'compare.run': returns<Comparison>()(comparison),
  'compare.coverage': returns<Comparison>()(comparison),
  'compare.settings': returns<CoverageSettings>()(comparison),
  'compare.network': returns<NetworkComparison>()({ scenarios: comparison.scenarios, rates }),
  'compare.operations': returns<OperationsComparison>()(comparison),
  'network.frame': returns<NetworkFrame>()({ scenario, timeS, route: z.int().min(0) }),

  'geography.countries': returns<string[]>()({}),
  'geography.cities': returns<City[]>()({ search: z.string().max(200) }),
  'geography.readArea': returns<Area>()(file),
  'geography.fit': returns<CoverageSettings>()({ settings: coverageSchema }),
  'geography.outlying': returns<Outlying[]>()({ settings: coverageSchema }),
  'requirements.judge': returns<Verdict[]>()({ scenario }),
  'search.round': returns<ChainState>()({ scenario, state: chainStateSchema.optional() }),
  'search.judge': returns<ChainOutcome>()({ scenario, state: chainStateSchema.optional() }),
  'need.round': returns<FamilyState>()(familySearch),
  'need.judge': returns<FamilyOutcome>()(familySearch),
  /** `id` is the scenario's, and is left out for a search from a requirement. */
  'searches.list': returns<StoredSearch[]>()({ kind: z.enum(SEARCH_KINDS), id: id.optional() }),
  'searches.create': returns<StoredSearch>()({
    kind: z.enum(SEARCH_KINDS),
    id: id.optional(),
    scenario,
  }),
  'searches.advance': returns<ChainState | FamilyState>()({ id }),
  'searches.judge': returns<ChainOutcome | FamilyOutcome>()({ id }),
  'searches.erase': returns<void>()({ id }),
  'sweep.list': returns<Sweep[]>()({ id }),
  'sweep.readCases': returns<Axis[]>()({ scenario, file: z.object(file) }),
  'sweep.create': returns<Sweep>()({ id, scenario, axes: axesSchema }),
  'sweep.advance': returns<number>()({ id }),
  'sweep.erase': returns<void>()({ id }),

  'export.scenario': returns<NamedFile>()({
    scenario,
    file: z.enum([...SCENARIO_EXPORTS, ...INTERCHANGE_FORMATS]),
    hours: numberIn(EXPORT_HOURS).optional(),
    frame: z.enum(Object.keys(FRAMES) as Frame[]).optional(),
    satellites: z.array(z.string()).min(1).optional(),
  }),
  'export.comparison': returns<NamedFile>()({
    ...comparison,
    /** A study may be of one design. */
    scenarios: z.array(scenario).min(1).max(LIMITS.compared),
    file: z.enum(COMPARISON_EXPORTS),
    cover: coverSchema.optional(),
    hasNetwork: z.boolean().optional(),
    hasOperations: z.boolean().optional(),
    rates,
    /** An elevation mask that replaces every beam. */
    maskDeg: numberIn(FIELDS.minElevationDeg).optional(),
  }),
  'export.analyses': returns<NamedFile>()({
    scenario,
    names: z.array(z.enum(ANALYSIS_NAMES)).min(1).max(ANALYSIS_NAMES.length),
    isReportOnly: z.boolean().optional(),
  }),
  'export.need': returns<NamedFile>()({
    ...familySearch,
    file: z.enum(COMPARISON_EXPORTS),
    cover: coverSchema.optional(),
  }),
  'export.paper': returns<NamedFile>()({ file: z.enum(['report.pdf', 'all.zip']) }),
  'export.table': returns<NamedFile>()({
    name: z.string(),
    records: z.array(z.array(z.union([z.string(), z.number()]))),
  }),
} as const;

export type CallName = keyof typeof CALLS;
export type CallInput<Name extends CallName> = z.output<(typeof CALLS)[Name]['input']>;
export type CallOutput<Name extends CallName> =
  (typeof CALLS)[Name] extends Call<z.ZodType, infer Output> ? Output : never;
