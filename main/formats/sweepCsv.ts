import { createHash } from 'node:crypto';
import { parse } from 'csv-parse/sync';
import { analysisSettingsOf } from '../../app/analyses/registry';
import { badInput, fromSource } from '../../app/basics/errors';
import { range } from '../../app/basics/maths';
import { RANKED_NAMES } from '../../app/merits';
import { requiredFigures } from '../../app/requirements/requirements';
import type { NamedFile } from '../../app/results';
import {
  furtherFigures,
  paretoFront,
  sweepPoints,
  USUAL_PAIR,
  type Pair,
  type Sweep,
} from '../../app/search/sweep';
import { axisColumns, sweepRecords } from '../../app/search/sweepBlocks';
import { GRID_COLUMNS, LATER_MERITS } from '../../app/tables/coverage';
import { ENGINE_VERSION } from '../numerics/engineVersion';
import { toCsv } from './csv';
import { decodeText } from './text';

type Line = Record<string, string>;

function linesOf(text: string): { header: string[]; lines: Line[] } {
  let header: string[] = [];
  try {
    const lines = parse<Line>(text, {
      columns: (names: string[]) => (header = names),
      skip_empty_lines: true,
      trim: true,
    });
    if (['index', 'pareto', 'sweep'].every((key) => header.includes(key))) return { header, lines };
  } catch (error) {
    throw badInput(`${(error as Error).message}. Merge the files just as the shards wrote them.`);
  }
  throw badInput(
    'line 1: this is not the header of a sweep. Merge the files just as the shards wrote them.',
  );
}

/** The front is found from the printed figures, so that a merge marks what a single run marks. */
function withFront(header: string[], lines: Line[]): string {
  const named = (lines.at(0)?.sweep ?? '')
    .split('/')
    .slice(2)
    .filter((name) => (RANKED_NAMES as string[]).includes(name));
  const pair = named.length === 2 ? (named as Pair) : USUAL_PAIR;
  const rows = lines
    .filter((line) => line.satellites)
    .map((line) => ({
      index: Number(line.index),
      ...Object.fromEntries(pair.map((name) => [name, line[name] ? Number(line[name]) : NaN])),
      // Shards from before this column was added are held to the usual warning.
      collides: line.collides
        ? line.collides === '1'
        : Number(line.minSeparationKm || Infinity) < analysisSettingsOf({}).warnBelowKm,
    }));
  const front = paretoFront(rows, pair);
  const cell = (text: string): string | number =>
    /^-?\d+(\.\d+)?(e[+-]\d+)?$/.test(text) ? Number(text) : text;
  return toCsv([
    header,
    ...lines.map((line) =>
      header.map((key) =>
        key === 'pareto'
          ? Number(front.has(Number(line.index)))
          : key === 'case'
            ? line[key]
            : cell(line[key] ?? ''),
      ),
    ),
  ]);
}

/** The column `sweep` names the sweep, its size and any chosen pair of figures, so that a merge can tell what is missing or foreign. */
export function sweepCsv(sweep: Omit<Sweep, 'id'>): string {
  const size = sweepPoints(sweep.axes).length;
  const hash = createHash('sha256')
    .update(JSON.stringify([ENGINE_VERSION, sweep.scenario, sweep.axes]))
    .digest('hex');
  const header = [
    'index',
    ...[...axisColumns(sweep), ...GRID_COLUMNS].map(({ key }) => key),
    'result',
    'problem',
    'pareto',
    'sweep',
    'collides',
    'warning',
    ...LATER_MERITS,
    // The proof is slow, so the margin is there only on request.
    ...([
      ...furtherFigures(sweep.scenario),
      ...requiredFigures(sweep.scenario.requirements ?? []),
    ].includes('marginKm')
      ? ['marginKm']
      : []),
    ...(sweep.axes[0].cases ? ['case'] : []),
  ];
  const records = sweepRecords(sweep).map(
    (record): Record<string, string | number | undefined> => ({
      ...record,
      collides: Number(record.collides),
      sweep: [`s${hash.slice(0, 12)}`, size, ...(sweep.scenario.search?.pareto ?? [])].join('/'),
    }),
  );
  const text = toCsv([header, ...records.map((record) => header.map((key) => record[key] ?? ''))]);
  return sweep.rows.length < size ? text : withFront(header, linesOf(text).lines);
}

export function mergeSweepCsv(files: NamedFile[]): string {
  const shards = files.map(({ name, bytes }) => ({
    name,
    ...fromSource(name, () => linesOf(decodeText(bytes))),
  }));
  const sweep = shards.flatMap(({ lines }) => lines).at(0)?.sweep;
  if (!sweep) throw badInput('The files hold no rows.');
  const foreign = shards.find(({ lines }) => lines.some((line) => line.sweep !== sweep));
  if (foreign)
    throw badInput(
      `${foreign.name}: belongs to another sweep; its scenario, axes or version differ.`,
    );
  const byIndex = new Map(
    shards.flatMap(({ lines }) => lines.map((line) => [Number(line.index), line])),
  );
  const indices = range(Math.min(1e6, Number(sweep.split('/')[1]) || 0));
  const missing = indices.filter((index) => !byIndex.has(index));
  if (missing.length)
    throw badInput(
      `${missing.length} of ${indices.length} rows are missing, starting with index ${missing[0]}. Give every shard’s file.`,
    );
  return withFront(
    shards[0].header,
    indices.map((index) => byIndex.get(index)!),
  );
}
