import type { Analysis, AnalysisName, Stages, Year } from '../../app/analyses/results';
import type { CallContext } from '../../app/api';
import { badInput } from '../../app/basics/errors';
import type { ComparedScenario, Metric } from '../../app/results';
import { analysisSettingsOf } from '../../app/scenario/analysisSettings';
import type { Scenario } from '../../app/scenario/schema';
import { flyingChains, shellName, stageOrderOf } from '../../app/shells/shells';
import { partOf } from '../jobs/pool';
import { dailySettings, sampledDays, summariseYear } from '../numerics/design/year';
import { splitIntoBands } from '../numerics/geography/ground';
import { flyingShells } from '../numerics/shells/models';
import { mapOf } from './coverageService';
import type { Engine } from './engine';

export async function stagesOf(
  engine: Engine,
  scenario: Scenario,
  metric: Metric,
  context: CallContext,
): Promise<Stages> {
  const order = stageOrderOf(scenario);
  const stages: ComparedScenario[] = [];
  for (const [at, added] of order.entries()) {
    const deployed = order.slice(0, at + 1);
    const shells = scenario.shells.map((shell, index) => ({
      ...shell,
      enabled: deployed.includes(index),
    }));
    const result = await engine.coverage.get(
      { ...scenario, shells },
      partOf(context, at / order.length, (at + 1) / order.length),
    );
    stages.push({
      name: `${at ? '+ ' : ''}${shellName(shells[added], added)}`,
      shells: flyingShells({ ...scenario, shells }).sort(
        (a, b) => order.indexOf(a.index) - order.indexOf(b.index),
      ),
      coverage: mapOf(result, metric),
    });
  }
  return { kind: 'stages', stages };
}

const MOST_SITE_INSTANTS = 5_000_000;

async function sitesOf(
  { pool }: Engine,
  scenario: Scenario,
  context: CallContext,
): Promise<Analysis> {
  const { sites = [] } = scenario;
  if (!sites.length)
    return {
      kind: 'none',
      name: 'sites',
      reason:
        'This scenario has no ground sites. Add one, keep a cell of the map as one, or import a table of them.',
    };
  const { siteHours, siteStepS: stepS } = analysisSettingsOf(scenario);
  const steps = Math.ceil((3600 * siteHours) / stepS);
  if (steps * sites.length > MOST_SITE_INSTANTS) {
    throw badInput(
      `gives too many instants for ${sites.length} sites; use ${Math.ceil((stepS * steps * sites.length) / MOST_SITE_INSTANTS)} s or more.`,
      'analysis',
      'siteStepS',
    );
  }
  const shares = splitIntoBands(sites.length, Math.ceil(sites.length / pool.threads));
  const requests = shares.map(({ firstRow, rows }) => ({
    flight: scenario,
    sites: sites.slice(firstRow, firstRow + rows),
    stepS,
    steps,
  }));
  const served = await pool.map('siteService', requests, context);
  return {
    kind: 'sites',
    stepS,
    steps,
    requiredFold: scenario.coverage.requiredFold,
    sites: served.flat(),
  };
}

async function yearOf(
  { pool, coverage }: Engine,
  scenario: Scenario,
  context: CallContext,
): Promise<Year> {
  const settings = dailySettings(scenario.coverage);
  const weights = coverage.weightsOf(settings);
  const hasChains = flyingChains(scenario.shells).length > 0;
  const rival = hasChains
    ? [
        {
          ...(await pool.run('walkerRival', scenario, { signal: context.signal })),
          name: 'Walker rival',
        },
      ]
    : [];
  const designs = [scenario, ...rival];
  const days = sampledDays(analysisSettingsOf(scenario).sampledDays);
  const tasks = designs.flatMap((design) =>
    days.map((day) => ({ flight: { ...design, coverage: settings }, day, weights })),
  );
  const done = await pool.map('coverageOfDay', tasks, context);
  return {
    kind: 'year',
    settings,
    designs: designs.map((design, at) =>
      summariseYear(
        design,
        settings,
        weights,
        done.slice(at * days.length, (at + 1) * days.length),
      ),
    ),
  };
}

export async function analyse(
  engine: Engine,
  {
    scenario,
    name,
    metric = 'minFold',
  }: { scenario: Scenario; name: AnalysisName; metric?: Metric },
  context: CallContext,
): Promise<Analysis> {
  if (name !== 'stages' && name !== 'sites' && name !== 'year')
    return engine.pool.run('analyseDesign', { scenario, name }, context);
  if (!stageOrderOf(scenario).length)
    return { kind: 'none', name, reason: 'This needs a shell that is switched on.' };
  if (name === 'sites') return sitesOf(engine, scenario, context);
  if (name === 'stages') return stagesOf(engine, scenario, metric, context);
  const { sampledDays: count, warnBelowKm } = analysisSettingsOf(scenario);
  const key = [name, { ...scenario, notes: '', analysis: [count, warnBelowKm] }];
  return engine.remember(key, () => yearOf(engine, scenario, context));
}

export async function analyseEach(
  engine: Engine,
  scenario: Scenario,
  names: readonly AnalysisName[],
  context: CallContext,
): Promise<Analysis[]> {
  const analyses: Analysis[] = [];
  for (const [at, name] of names.entries()) {
    analyses.push(
      await analyse(
        engine,
        { scenario, name },
        partOf(context, at / names.length, (at + 1) / names.length),
      ),
    );
  }
  return analyses;
}
