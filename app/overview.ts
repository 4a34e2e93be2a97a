import { blocksOf, type Analysis, type AnalysisName } from './analyses/registry';
import { formatNumber, plural } from './basics/format';
import { shortened } from './basics/names';
import type { Block } from './blocks';
import { describeWhere } from './coverage/describe';
import { withSites } from './coverage/serviceArea';
import { isPriced } from './deployment/prices';
import { hasDemand } from './network/plan';
import { routeName } from './network/routeSeries';
import { linksOf } from './radio/settings';
import { likelyMissions } from './requirements/missions';
import type { Verdict } from './requirements/requirements';
import type { Scenario } from './scenario/schema';
import { activeEntries, satelliteCount } from './shells/shells';
import { verdictRecords } from './tables/requirements';

/** The analyses that the overview quotes: those of the design's mission, and the one that says most on each tab after Coverage. */
export function overviewAnalyses(scenario: Scenario): AnalysisName[] {
  const missions = likelyMissions(scenario);
  const hasRadio = linksOf(scenario.radio).length > 0;
  return [
    ...(['dop', 'delivery'] as const).filter((name) => missions.includes(name)),
    hasDemand(scenario) ? 'capacity' : hasRadio ? 'radio' : 'latency',
    isPriced(scenario.cost) ? 'cost' : 'launches',
    missions.includes('sunlight') ? 'sunlight' : 'failures',
  ];
}

export type TileBlock = Extract<Block, { tiles: unknown }>;

/** Latency is that of one route, which the card must name, and an outage matters more than its other figures. */
export function leadingTiles(analysis: Analysis): TileBlock | undefined {
  const block = blocksOf(analysis).find((own) => 'tiles' in own);
  if (!block || analysis.kind !== 'latency') return block;
  const tiles = block.tiles
    .filter(({ key }) => key === 'medianMs' || (key === 'outagePct' && block.values[key]))
    .map((column, at) =>
      at
        ? column
        : { ...column, label: `${column.label}, ${shortened(routeName(analysis.routes[0]), 40)}` },
    );
  return { ...block, tiles };
}

export function describeDesign(scenario: Scenario): string {
  const shells = plural(activeEntries(scenario.shells).length, 'shell');
  return `${plural(satelliteCount(scenario), 'satellite')} in ${shells}, for ${describeWhere(withSites(scenario))}.`;
}

/** A requirement that was not measured or not proved is no pass. */
export function describeVerdicts(verdicts: Verdict[]): { text: string; passes: boolean } {
  const all = verdicts.length;
  const met = verdictRecords(verdicts).filter(({ result }) => result === 'pass').length;
  const which =
    all === 1
      ? `${met ? 'meets' : 'does not meet'} its requirement`
      : met === all
        ? 'meets every requirement'
        : `meets ${formatNumber(met)} of its ${formatNumber(all)} requirements`;
  return { text: `The design ${which}.`, passes: met === all };
}
