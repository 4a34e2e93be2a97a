import type { NumberField } from '../basics/fields';
import type { NumberFormat } from '../basics/format';
import type { Margin } from '../coverage/margin';
import type { RadioService } from '../radio/results';
import type { CoverageFigures } from '../results';
import type { Design, ShellFigures } from '../shells/shells';

/** What figures of merit are read from. `main/workbench/merits.ts` computes each. */
export interface Sources {
  shells: ShellFigures[];
  coverage: Pick<CoverageFigures, 'overall'>;
  proof: Margin;
  radialGap: { km?: number };
  /** Empty for a design that has no radio. */
  radio: Partial<Pick<RadioService, 'links'>>;
  dop: Partial<
    Record<'pdop' | 'gdop' | 'hdop' | 'vdop' | 'pdopAvailabilityPct' | 'noFixPct', number>
  >;
  delivery: Partial<
    Record<
      | 'deliveryS'
      | 'deliveryP95S'
      | 'meanDeliveryS'
      | 'undeliveredPct'
      | 'responseS'
      | 'meanResponseS',
      number
    >
  >;
  capacity: Partial<Record<'servedPct' | 'servedGbps', number>>;
  latency: { latencyMs?: number };
  sunlight: Partial<Record<'longestEclipseS' | 'highestBetaDeg', number>>;
  /** Empty for a design that has no prices. */
  cost: { cost?: number };
}

/** The requirement that limits a figure: a scenario gives it as `{ kind, [key]: limit }`. */
export interface Bound {
  kind: string;
  key: string;
  field: NumberField;
  /** Its further keys, which say how the figure is measured. One with no default may be left out. */
  terms?: Record<string, NumberField & { default?: number }>;
  title: string;
  /** What a design that fails it is short on. */
  subject: string;
  /** The limit that a new requirement starts with. */
  starter(design: Design): number;
  describe(limit: string, terms: Record<string, string | undefined>): string;
}

export interface FigureOfMerit<Source extends keyof Sources = keyof Sources> {
  label: string;
  unit?: string;
  format: NumberFormat;
  help: string;
  /** Absent where neither is. */
  better?: 'higher' | 'lower';
  source: Source;
  /** Undefined where the design has no such figure, and Infinity for no fix or never. */
  of(found: Sources[Source]): number | undefined;
  bound?: Bound;
}

export type AnyFigure = { [Source in keyof Sources]: FigureOfMerit<Source> }[keyof Sources];

/** The sources that are whole analyses, and hold their figures by name. */
export type MissionSource = 'dop' | 'delivery' | 'sunlight' | 'capacity' | 'latency';
export type MissionFigures = Partial<Pick<Sources, MissionSource>>;

/** Reads the figure of this name from such a source. */
export function heldBy<Source extends MissionSource>(
  source: Source,
  name: keyof Sources[Source],
): Pick<FigureOfMerit<Source>, 'source' | 'of'> {
  return { source, of: (figures) => figures[name] as number | undefined };
}
