import { InvalidArgumentError, Option, type Command } from 'commander';
import { badInput, TrackweaveError } from '../../../app/basics/errors';
import { validate } from '../../../app/basics/validation';
import { EARTH_NAMES, ORBIT_NAMES } from '../../../app/coverage/describe';
import type { Model } from '../../../app/coverage/settings';
import { MERIT_NAMES } from '../../../app/merits';
import {
  FAMILY_NAMES,
  GATEWAY_CHOICES,
  OBJECTIVES,
  SEARCH_FIELDS,
  VARIABLES,
  type SearchSettings,
} from '../../../app/scenario/searchSettings';
import type { FamilyOutcome } from '../../../app/search/familyState';
import { asksForCoverage } from '../../../app/search/improving';
import type { SearchKind } from '../../../app/search/storedSearch';
import { axesSchema, designAt, sweepPoints, USUAL_PAIR } from '../../../app/search/sweep';
import { sweepWarnings } from '../../../app/search/sweepBlocks';
import { PARAMETERS } from '../../../app/shells/kinds';
import type { Cover } from '../../../app/study/cover';
import { readInputFile } from '../../formats/files';
import { readCases } from '../../formats/sweepCases';
import { mergeSweepCsv, sweepCsv } from '../../formats/sweepCsv';
import { searchStudy } from '../../workbench/comparisonStudy';
import { withChanges } from '../../workbench/scenarios';
import { Search } from '../../workbench/searches/driver';
import { checkAxes, sweepShard } from '../../workbench/sweeps';
import {
  addNumberOptions,
  listParser,
  loadScenario,
  numberParser,
  SCENARIO_ARGUMENT,
} from './inputs';
import {
  excelOption,
  threadsOption,
  writeOneFile,
  writeScenario,
  writesScenario,
  writesTo,
  type OutputOptions,
} from './output';
import { printSection, warn } from './print';
import { addCoverOptions, checkedCover, writeStudyFile } from './studyCommands';
import { withEngine } from './withEngine';

interface SweepOptions
  extends Omit<OutputOptions, 'pdf'>, Pick<SearchSettings, 'figures' | 'pareto'> {
  cases?: string;
  axis?: object[];
  shard?: [place: number, count: number];
  merge?: boolean;
  row?: number;
}

async function optimize(
  source: string,
  {
    out,
    threads,
    orbits,
    earth,
    study,
    title,
    author,
    notes,
    ...search
  }: SearchSettings & Partial<Model> & Cover & { out: string; threads?: number; study?: string },
): Promise<void> {
  const cover =
    study === undefined ? undefined : checkedCover(study, '--study', { title, author, notes });
  const loaded = loadScenario(source);
  const scenario = withChanges(loaded, {
    search: { ...loaded.search, ...search },
    coverage: { ...loaded.coverage, ...(orbits && { orbits }), ...(earth && { earth }) },
  });
  // Asking what to vary asks for the chains to be improved, whatever the file says.
  if (search.vary && search.families)
    throw badInput(
      'cannot be combined with --vary: a search over families does not start from the scenario’s shells.',
      '--families',
    );
  const isFromScratch =
    scenario.search?.families ??
    (search.mostShells ||
      search.gateways ||
      scenario.search?.aim === 'cheapest' ||
      !asksForCoverage(scenario));
  const kind = isFromScratch && !search.vary && !scenario.search?.improve ? 'need' : 'chains';
  if (kind === 'chains' && search.mostPlanes && !search.improve)
    throw badInput('applies to a search over families; add --families.', '--most-planes');
  if (cover && kind !== 'need')
    throw badInput('applies to a search over families; add --families.', '--study');
  const [best] = await withEngine(threads, async (engine, setNote) => {
    const own = new Search<SearchKind>(engine, kind, scenario);
    let isFirst = true;
    const outcome = await own.run((state) => {
      if (isFirst && 'stage' in state && state.notice) console.error(state.notice);
      isFirst = false;
      setNote(own.method.describeProgress(state));
    });
    own.method.sectionsOf(outcome).forEach(printSection);
    const designs = own.method.designsOf(outcome);
    if (designs.length) await writeScenario(out, designs[0].scenario);
    if (designs.length && cover)
      await writeStudyFile(
        study!,
        await searchStudy(engine.during({}), outcome as FamilyOutcome, cover),
      );
    return designs;
  });
  if (!best)
    throw new TrackweaveError(
      'unmet',
      'No design was found within the limits, so no file was written.',
    );
  if (!best.passes)
    throw new TrackweaveError(
      'unmet',
      'No design met every requirement and constraint; the file holds the nearest miss.',
    );
}

function parseAxis(text: string, earlier: object[] = []): object[] {
  const parts = /^(\d+)\.(\w+)=([^:]+):([^:]+):(\d+)$/.exec(text);
  if (!parts)
    throw new InvalidArgumentError(
      'Write SHELL.PARAMETER=FROM:TO:STEPS, such as 1.satellites=2000:3000:11.',
    );
  const [shell, from, to, steps] = [1, 3, 4, 5].map((at) => Number(parts[at]));
  return [...earlier, { shell, parameter: parts[2], from, to, steps }];
}

function parseShard(text: string): SweepOptions['shard'] {
  const [place, count] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
  if (!(place >= 1 && place <= count))
    throw new InvalidArgumentError('Write i/n with i from 1 to n, such as 2/8.');
  return [place, count];
}

async function sweep(
  sources: string[],
  {
    axis = [],
    cases,
    figures,
    pareto,
    shard = [1, 1],
    merge,
    row,
    out,
    excel,
    threads,
  }: SweepOptions,
): Promise<void> {
  const write = async (content: string): Promise<void> => {
    await writeOneFile(out, content, { excel });
    console.log(`Written to ${out}`);
  };
  if (merge) return write(mergeSweepCsv(sources.map(readInputFile)));
  if (sources.length > 1)
    throw badInput('sweep takes one scenario; to join the files of shards, add --merge.');
  if (cases && axis.length)
    throw badInput('cannot be combined with --axis; give one of the two.', '--cases');
  if (!axis.length && !cases)
    throw badInput(
      'is missing; give one or two, such as --axis 1.satellites=2000:3000:11, or a table with --cases.',
      '--axis',
    );
  const loaded = loadScenario(sources[0]);
  const scenario =
    figures || pareto
      ? withChanges(loaded, {
          search: { ...loaded.search, ...(figures && { figures }), ...(pareto && { pareto }) },
        })
      : loaded;
  const axes = cases
    ? readCases(readInputFile(cases), scenario)
    : checkAxes(scenario, validate(axesSchema, axis));
  const points = sweepPoints(axes);
  if (row !== undefined) {
    if (row >= points.length)
      throw badInput(`must be an index from 0 to ${points.length - 1}.`, '--row');
    return writeScenario(out, withChanges(scenario, designAt(scenario, axes, points[row])));
  }
  const rows = await withEngine(threads, (engine) => sweepShard(engine, { scenario, axes }, shard));
  warn(sweepWarnings({ scenario, axes, rows }));
  return write(sweepCsv({ scenario, axes, rows }));
}

export function addSearchCommands(program: Command): void {
  const command = writesScenario(program.command('optimize').alias('optimise'))
    .description(
      'search each family for designs that meet the scenario’s requirements, or improve its shells; an interrupt keeps the best so far',
    )
    .argument('<scenario>', SCENARIO_ARGUMENT)
    .option(
      '--families <list>',
      `search these families, from the requirements alone: ${FAMILY_NAMES.join(', ')}`,
      listParser(String),
    )
    .option(
      '--vary <list>',
      `what may change: ${Object.keys(VARIABLES).join(', ')}`,
      listParser(String),
    )
    .addOption(
      new Option(
        '--aim <aim>',
        'the objective: the best coverage for a budget, the fewest satellites that pass, the safest counts, the shortest revisit for a budget, or the lowest cost that passes',
      ).choices(Object.keys(OBJECTIVES)),
    )
    .option(
      '--improve',
      'improve the scenario’s shells, and compare them with the best design found from scratch',
    )
    .addOption(
      new Option(
        '--gateways <from>',
        'propose the fewest gateways, from the service area’s cities or among the scenario’s own',
      ).choices(Object.keys(GATEWAY_CHOICES)),
    )
    .addOption(
      new Option(
        '--orbits <orbits>',
        'the orbit model for evaluating designs (default: the scenario’s)',
      ).choices(Object.keys(ORBIT_NAMES)),
    )
    .addOption(
      new Option(
        '--earth <earth>',
        'the Earth model for evaluating designs (default: the scenario’s)',
      ).choices(Object.keys(EARTH_NAMES)),
    )
    .option('--study <file>', 'write the study report (.pdf) or its workbook (.xlsx) too')
    .addOption(threadsOption())
    .addHelpText(
      'after',
      '\nExit code 3 means that no design passed, and the file holds the nearest miss.\n\nExamples:\n  trackweave optimize iridium --aim fewest --families walker,star,chain --orbits osculating --earth wgs84 --out fewest.json\n  trackweave optimize starlink-phase-3 --vary offsets --out better.json',
    )
    .action(optimize);
  addNumberOptions(addCoverOptions(command), SEARCH_FIELDS);
  writesTo(program.command('sweep'), '--out <file>', 'the CSV file to write')
    .description('compute a table of designs over one or two parameters, or from a table of cases')
    .argument('<scenario...>', `${SCENARIO_ARGUMENT}; with --merge, the files of the shards`)
    .option(
      '--axis <axis>',
      `SHELL.PARAMETER=FROM:TO:STEPS, once or twice. Parameters: ${PARAMETERS.join(', ')}`,
      parseAxis,
    )
    .option(
      '--cases <file>',
      'a CSV file with a row for each design, and columns such as 1.satellites',
    )
    .option(
      '--figures <list>',
      `further figures of merit to compute, of ${MERIT_NAMES.join(', ')}`,
      listParser(String),
    )
    .option(
      '--pareto <a,b>',
      `the two figures on which the Pareto front is marked (default: ${USUAL_PAIR.join()})`,
      listParser(String),
    )
    .option('--shard <i/n>', 'compute only the i-th of n shares of the rows', parseShard)
    .option('--merge', 'join the files of all shards into the whole table')
    .option(
      '--row <index>',
      'write that row’s scenario file, and compute nothing',
      numberParser({ min: 0, max: 1e6, whole: true }),
    )
    .addOption(excelOption())
    .addOption(threadsOption())
    .addHelpText(
      'after',
      '\nExamples:\n  trackweave sweep starlink-phase-3 --axis 3.satellites=1500:3000:16 --shard 1/2 --out 1.csv\n  trackweave sweep --merge 1.csv 2.csv --out all.csv',
    )
    .action(sweep);
}
