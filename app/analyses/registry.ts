import { z } from 'zod';
import { LIMITS } from '../basics/limits';
import { choiceOf, momentSchema, numberIn, objectOf, textOf } from '../basics/validation';
import type { Block, Section } from '../blocks';
import { isPriced, type Prices } from '../deployment/prices';
import { hasDemand, hasProposedLinks } from '../network/plan';
import { linksOf } from '../radio/settings';
import { likelyMissions, sourceOf, type Asking } from '../requirements/missions';
import type { Requirement } from '../requirements/requirements';
import { servedAvoidanceDeg } from '../shells/shells';
import { AVOIDANCE } from './avoidance';
import { BUDGET } from './budget';
import { CAPACITY } from './capacity';
import { COST } from './cost';
import { CYCLES } from './cycles';
import { DELIVERY } from './delivery';
import { DOP } from './dop';
import { FAILURES } from './failures';
import { OSCULATING } from './flight';
import { GATEWAYS } from './gateways';
import { GEOMETRY } from './geometry';
import { KEEPING } from './keeping';
import { LATENCY } from './latency';
import { LAUNCHES } from './launches';
import { LINKS } from './links';
import { LOSS } from './loss';
import { ORDER } from './order';
import { OUTAGES } from './outages';
import { PASSES } from './passes';
import { PRECESSION } from './precession';
import { RADIO } from './radio';
import { REACH } from './reach';
import { SAFETY } from './safety';
import { SITES } from './sites';
import { SKY } from './sky';
import { STAGES } from './stages';
import { SUNLIGHT } from './sunlight';
import { SYNC } from './sync';
import { SHELL_NUMBER, type AnalysisUnit, type Setting, type ValuesOf } from './unit';
import { YEAR } from './year';

const UNITS = {
  geometry: GEOMETRY,
  cycles: CYCLES,
  safety: SAFETY,
  sites: SITES,
  passes: PASSES,
  sky: SKY,
  avoidance: AVOIDANCE,
  dop: DOP,
  delivery: DELIVERY,
  latency: LATENCY,
  reach: REACH,
  links: LINKS,
  gateways: GATEWAYS,
  radio: RADIO,
  budget: BUDGET,
  capacity: CAPACITY,
  failures: FAILURES,
  outages: OUTAGES,
  loss: LOSS,
  keeping: KEEPING,
  sunlight: SUNLIGHT,
  stages: STAGES,
  order: ORDER,
  launches: LAUNCHES,
  cost: COST,
  flight: OSCULATING,
  precession: PRECESSION,
  sync: SYNC,
  year: YEAR,
};

export type AnalysisName = keyof typeof UNITS;
export type ResultOf<Name extends AnalysisName> = Parameters<(typeof UNITS)[Name]['blocks']>[0];

/** An analysis that does not apply, with the reason. */
export interface NoAnalysis {
  kind: 'none';
  name: AnalysisName;
  reason: string;
}

/** What is amiss with the time step or the element sets over the span of an analysis that has its own. */
export interface Warned {
  samplingWarnings?: string[];
}

export type Analysis = (ResultOf<AnalysisName> | NoAnalysis) & Warned;

export function warningsOf(analyses: Warned[]): string[] {
  return [...new Set(analyses.flatMap(({ samplingWarnings = [] }) => samplingWarnings))];
}

export const ANALYSES: Record<AnalysisName, AnalysisUnit<Analysis>> = UNITS;
export const ANALYSIS_NAMES = Object.keys(UNITS) as AnalysisName[];

const REPORTED_ANALYSES = ANALYSIS_NAMES.filter((name) => ANALYSES[name].reportPlace).sort(
  (a, b) => ANALYSES[a].reportPlace! - ANALYSES[b].reportPlace!,
);

/** What a design review asks. */
export const OPERATIONS: AnalysisName[] = [
  'failures',
  'loss',
  'keeping',
  'launches',
  'flight',
  'safety',
];

/** A report has a mission's analyses, avoidance, the radio, the network, failures, launches and cost only if the scenario sets them up. */
export function reportedAnalyses(scenario: Asking & { cost?: Prices }): AnalysisName[] {
  const network: AnalysisName[] = hasProposedLinks(scenario)
    ? []
    : ['latency', ...(hasDemand(scenario) ? ['capacity' as const] : [])];
  const asked = ANALYSIS_NAMES.filter((name) =>
    ANALYSES[name].reportedWith?.some((key) => key in (scenario.analysis ?? {})),
  );
  const avoids = servedAvoidanceDeg(scenario) > 0;
  const hasSky = avoids || scenario.sites?.some((site) => site.horizon ?? site.gsoAvoidanceDeg);
  const access: AnalysisName[] = [
    ...(avoids ? ['avoidance' as const] : []),
    ...(hasSky ? ['sky' as const] : []),
  ];
  const radio: AnalysisName[] = linksOf(scenario.radio).length ? ['radio', 'budget'] : [];
  return [
    ...likelyMissions(scenario),
    ...access,
    ...radio,
    ...REPORTED_ANALYSES,
    ...network,
    ...asked,
    ...(isPriced(scenario.cost) ? ['cost' as const] : []),
  ];
}

export function blocksOf(analysis: Analysis): Block[] {
  return analysis.kind === 'none'
    ? [{ text: analysis.reason }]
    : ANALYSES[analysis.kind].blocks(analysis);
}

export const unitOf = (analysis: Analysis): AnalysisUnit<Analysis> =>
  ANALYSES[analysis.kind === 'none' ? analysis.name : analysis.kind];

export const PAGE_NAMES = {
  design: 'Design',
  coverage: 'Coverage',
  network: 'Network',
  deployment: 'Deployment',
  stability: 'Operations',
};

/** The tab that these belong to, if they share one. */
export function subjectOf(analyses: Analysis[]): string {
  const [page, ...others] = new Set(analyses.map((analysis) => unitOf(analysis).page));
  return others.length ? 'Analysis' : PAGE_NAMES[page];
}

export function sectionOf(analysis: Analysis): Section {
  const { title } = unitOf(analysis);
  return { title, blocks: blocksOf(analysis) };
}

type Merged<Union> = (Union extends unknown ? (all: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** Every analysis's settings together, as a scenario holds them. */
export type AnalysisSettings = Merged<
  { [Name in AnalysisName]: ValuesOf<(typeof UNITS)[Name]['settings']> }[AnalysisName]
>;

export const ANALYSIS_SETTINGS: Record<string, Setting> = Object.fromEntries(
  Object.values(ANALYSES).flatMap(({ settings }) => Object.entries(settings)),
);

function schemaOf(setting: Setting): z.ZodType {
  if (setting.type === 'switch') return z.boolean();
  if (setting.type === 'choice')
    return choiceOf(Object.keys(setting.choices) as [string, ...string[]]);
  if (setting.type === 'date') return momentSchema;
  if (setting.type === 'site' || setting.type === 'text') return textOf(LIMITS.nameLength);
  return setting.type === 'shell-order'
    ? z.array(numberIn(SHELL_NUMBER)).max(LIMITS.shells)
    : numberIn(setting);
}

export const analysisSchema = objectOf(
  Object.fromEntries(
    Object.entries(ANALYSIS_SETTINGS).map(([key, setting]) => [key, schemaOf(setting)]),
  ),
).partial() as z.ZodType<Partial<AnalysisSettings>, Partial<AnalysisSettings>>;

/** A DOP requirement gives the DOP analysis its defaults, unless another requirement is measured by those settings. */
function requiredSettings(requirements: Requirement[]): Record<string, unknown> {
  const all = requirements.filter((one) => sourceOf(one) === 'dop');
  const own = all.at(0);
  return own?.kind === 'dop' && all.every(({ kind }) => kind === 'dop')
    ? { pdopLimit: own.mostPdop, dopPercentile: own.timePct }
    : {};
}

export function analysisSettingsOf({
  analysis = {},
  requirements = [],
}: Pick<Asking, 'analysis' | 'requirements'>): AnalysisSettings {
  const required = requiredSettings(requirements);
  return Object.fromEntries(
    Object.entries(ANALYSIS_SETTINGS).map(([key, setting]) => [
      key,
      analysis[key] ?? required[key] ?? setting.default,
    ]),
  ) as AnalysisSettings;
}
