import type { Block } from '../blocks';
import { comparedMaps } from '../charts/comparisonCharts';
import { describeSettings } from '../coverage/describe';
import { meritOf } from '../merits';
import type { ComparedScenario } from '../requirements/judged';
import type { Shell } from '../shells/kinds';
import { comparisonTable } from '../tables/comparison';
import type { AnalysisUnit } from './unit';

export interface Stages {
  kind: 'stages';
  stages: ComparedScenario[];
}

export function stageBlocks({ stages }: Stages): Block[] {
  const { settings, metric } = stages[0].coverage;
  const { columns, rows } = comparisonTable({ scenarios: stages }, 'previous');
  const table = {
    title: 'What each stage adds',
    caption: `Under each figure is its change from the stage before. ${describeSettings(settings)}.`,
    columns: [
      { key: 'name', label: 'Stage' },
      ...columns.slice(1).filter(({ key }) => key !== 'minSeparationKm'),
    ],
    rows: rows.map((row, at) => ({ ...row, colourIndex: stages[at].shells.at(-1)?.index })),
  };
  const pictures = comparedMaps(stages).map((figure, at) => ({
    figure,
    map: { readout: { layer: stages[at].coverage, column: meritOf(metric) } },
  }));
  return [{ file: 'stages', table }, { pictures }];
}

/** The places of the shells that are switched on, in the order in which they are deployed. */
export function stageOrderOf(shells: Shell[], stageOrder: number[] = []): number[] {
  const order = new Set([...stageOrder.map((number) => number - 1), ...shells.keys()]);
  return [...order].filter((index) => shells[index]?.enabled);
}

export const STAGES = {
  title: 'Shell by shell',
  page: 'coverage',
  settings: {
    stageOrder: {
      type: 'shell-order',
      default: [] as number[],
      help: 'Shells in the order of deployment, such as 3,1,2. The rest follow.',
    },
  },
  blocks: stageBlocks,
} satisfies AnalysisUnit<Stages>;
