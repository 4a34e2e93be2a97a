import { comparedMaps } from '../charts/comparisonCharts';
import { describeSettings } from '../coverage/describe';
import { comparisonTable } from '../tables/comparison';
import { COVERAGE_FIGURES } from '../tables/coverage';
import type { Block } from './blocks';
import type { Stages } from './results';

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
    map: { readout: { layer: stages[at].coverage, column: COVERAGE_FIGURES[metric] } },
  }));
  return [{ file: 'stages', table }, { pictures }];
}
