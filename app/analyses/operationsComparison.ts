import { formatShort } from '../basics/format';
import type { Block, Section } from '../blocks';
import { tableOf, type Column } from '../tables/table';
import { dataFile, warningBlocks } from './commonBlocks';
import {
  CAMPAIGN_COLUMNS,
  describeCampaign,
  type CampaignFigures,
  type LaunchSettings,
} from './campaign';
import { describeSatellite } from './satellite';

export interface OperationsFigures
  extends
    Partial<CampaignFigures>,
    Partial<Record<'availabilityPct' | 'toleranceKm' | 'burnMeanDays' | 'gapKm', number>> {
  name: string;
  /** Whether a dead satellite comes down within five years, for the shell that does worst. */
  disposal?: string;
}

export interface OperationsComparison {
  /** The baseline's. */
  settings: LaunchSettings & { failedPct: number };
  designs: OperationsFigures[];
  warnings: string[];
}

export function operationsBlocks({ settings, designs, warnings }: OperationsComparison): Block[] {
  const columns: Column[] = [
    { key: 'name', label: 'Scenario' },
    {
      key: 'availabilityPct',
      label: `With ${formatShort(settings.failedPct)} % out`,
      unit: '% of time',
      format: 'fine-percent',
    },
    {
      key: 'toleranceKm',
      label: 'Hold slot to',
      unit: '± km',
      format: 'allowance',
      help: 'The tightest slot tolerance.',
    },
    { key: 'burnMeanDays', label: 'Burn every', format: 'span' },
    { key: 'disposal', label: 'Down in 5 years' },
    {
      key: 'gapKm',
      label: 'Height between shells',
      unit: 'km',
      format: 1,
      help: 'The least between two shells at equal latitude; 0 where they cross.',
    },
    ...CAMPAIGN_COLUMNS,
  ];
  const caption = `Under the baseline’s settings: ${describeCampaign(settings)}; each satellite of ${describeSatellite(settings)}. Burns and re-entry are estimates.`;
  return [
    {
      file: 'comparison-operations',
      isShownOnly: true,
      table: {
        ...tableOf('Failures, upkeep and launches', columns, designs, (_, colourIndex) => ({
          colourIndex,
        })),
        caption,
      },
    },
    ...warningBlocks(warnings),
    dataFile('comparison-operations', [...columns.map(({ key }) => key), 'failedPct'], () =>
      designs.map((own) => ({ ...own, failedPct: settings.failedPct })),
    ),
  ];
}

export function operationsSection(comparison: OperationsComparison): Section {
  return { title: 'Operations', blocks: operationsBlocks(comparison) };
}
