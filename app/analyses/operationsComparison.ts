import { formatShort } from '../basics/format';
import type { Block, Section } from '../blocks';
import { tableOf, type Column, type Mark } from '../tables/table';
import {
  CAMPAIGN_COLUMNS,
  describeCampaign,
  type CampaignFigures,
  type LaunchSettings,
} from './campaign';
import { dataFile, warningBlocks } from './commonBlocks';
import type { Disposal } from './keeping';
import { describeSatellite } from './satellite';

export interface OperationsFigures
  extends
    Partial<CampaignFigures>,
    Partial<
      Record<
        'availabilityPct' | 'availabilityNoFailuresPct' | 'toleranceKm' | 'burnMeanDays' | 'gapKm',
        number
      >
    > {
  name: string;
  /** Of a navigation design, with the failures. */
  pdop?: number;
  /** Whether a dead satellite comes down within five years, for the shell that does worst. */
  disposal?: Disposal;
  /** The tolerance keeps the satellites apart, and says nothing of coverage. */
  isSpacingAlone?: boolean;
  /** The altitude variation takes all of a proved margin. */
  isMarginSpent?: boolean;
}

export interface OperationsComparison {
  /** The baseline's. */
  settings: LaunchSettings & { failedPct: number };
  hasOwnCampaigns?: boolean;
  designs: OperationsFigures[];
  warnings: string[];
}

function toleranceMark(design: OperationsFigures): Mark | undefined {
  if (design.isMarginSpent) return { tone: 'warning', note: 'no margin left' };
  return design.toleranceKm && design.isSpacingAlone ? { note: 'separation only' } : undefined;
}

export function operationsBlocks({
  settings,
  hasOwnCampaigns,
  designs,
  warnings,
}: OperationsComparison): Block[] {
  const columns: Column[] = [
    { key: 'name', label: 'Scenario' },
    {
      key: 'availabilityPct',
      label: `Availability with ${formatShort(settings.failedPct)} % failed`,
      unit: '%',
      format: 'fine-percent',
    },
    {
      key: 'toleranceKm',
      label: 'Slot tolerance',
      unit: '± km',
      format: 'allowance',
      help: 'The tightest slot tolerance.',
    },
    { key: 'burnMeanDays', label: 'Burn interval', format: 'span' },
    {
      key: 'disposal',
      label: 'Re-enters unaided in 5 years',
      help: 'Whether a failed satellite re-enters by itself within five years. If not, the five-year rule requires active deorbiting.',
    },
    {
      key: 'gapKm',
      label: 'Radial gap',
      unit: 'km',
      format: 1,
      help: 'The minimum altitude difference between two shells at equal latitude; 0 where they cross.',
    },
    ...CAMPAIGN_COLUMNS,
  ];
  const pdopColumn: Column = {
    key: 'pdop',
    label: `PDOP with ${formatShort(settings.failedPct)} % failed`,
    format: 'dop',
  };
  const caption = `Under the baseline’s settings: ${hasOwnCampaigns ? '' : `${describeCampaign(settings)}; `}each satellite has ${describeSatellite(settings)}.${hasOwnCampaigns ? ' Each design has its own launch campaign.' : ''} A satellite that would not re-enter by itself within five years must be actively deorbited. Burns and re-entry are estimates.${designs.some(({ isMarginSpent }) => isMarginSpent) ? ' “No margin left” means that altitude variation uses up the coverage margin.' : ''}${designs.some((own) => own.isSpacingAlone) ? ' “Separation only” means that the tolerance keeps the satellites apart, but does not protect coverage, which has no margin.' : ''}`;
  const table = tableOf(
    'Failures, station keeping and launches',
    // One satellite in view gives no fix.
    columns.map((column) =>
      column.key === 'availabilityPct' && designs.some(({ pdop }) => pdop) ? pdopColumn : column,
    ),
    designs,
    (own, colourIndex) => ({
      colourIndex,
      marks: {
        toleranceKm: toleranceMark(own),
        disposal: own.disposal === 'no' ? { tone: 'warning' } : undefined,
      },
    }),
  );
  return [
    { file: 'comparison-operations', isShownOnly: true, table: { ...table, caption } },
    ...warningBlocks(warnings),
    // Released scripts read `availabilityPct`, whose name does not say that it is with failures.
    dataFile(
      'comparison-operations',
      [
        ...columns.map(({ key }) => key),
        'failedPct',
        'availabilityWithFailuresPct',
        'availabilityNoFailuresPct',
        'toleranceIsSpacingOnly',
      ],
      () =>
        designs.map((own) => ({
          ...own,
          toleranceIsSpacingOnly: Number(Boolean(own.isSpacingAlone)),
          failedPct: settings.failedPct,
          availabilityWithFailuresPct: own.availabilityPct,
        })),
    ),
  ];
}

export function operationsSection(comparison: OperationsComparison): Section {
  return { title: 'Operations', blocks: operationsBlocks(comparison) };
}
