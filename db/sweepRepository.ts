import { randomUUID } from 'node:crypto';
import { TrackweaveError } from '../app/basics/errors';
import { validate } from '../app/basics/validation';
import type { Scenario } from '../app/scenario/schema';
import { axesSchema, type Axis, type Sweep, type SweepRow } from '../app/search/sweep';
import type { Connection } from './database';
import { scenarioIn } from './documents';

/** JSON has no infinity, which stands for "never" and "no fix", so a stored row lists those figures. */
function textOf(row: SweepRow): string {
  const infinite = Object.entries(row).flatMap(([key, value]) => (value === Infinity ? key : []));
  return JSON.stringify(infinite.length ? { ...row, infinite } : row);
}

function rowIn(text: string): SweepRow {
  const { infinite = [], ...row } = JSON.parse(text) as SweepRow & { infinite?: string[] };
  return { ...row, ...Object.fromEntries(infinite.map((key) => [key, Infinity])) };
}

/** A sweep keeps the scenario as it was when the sweep began, and each row as soon as it is known. */
export class SweepRepository {
  constructor(private readonly db: Connection) {}

  create(scenarioId: string, scenario: Scenario, axes: Axis[]): Sweep {
    const id = randomUUID();
    this.db
      .prepare('INSERT INTO sweeps VALUES (?, ?, ?, ?)')
      .run(id, scenarioId, JSON.stringify(scenario), JSON.stringify(axes));
    return { id, scenario, axes, rows: [] };
  }

  /** Newest first. */
  ofScenario(scenarioId: string): Sweep[] {
    const ids = this.db
      .prepare<[string], string>('SELECT id FROM sweeps WHERE scenario_id = ? ORDER BY rowid DESC')
      .pluck()
      .all(scenarioId);
    return ids.map((id) => this.get(id));
  }

  get(id: string): Sweep {
    const sweep = this.db
      .prepare<[string], { document: string; axes: string }>(
        'SELECT document, axes FROM sweeps WHERE id = ?',
      )
      .get(id);
    if (!sweep) throw new TrackweaveError('not-found', 'That sweep is no longer in the library.');
    const rows = this.db
      .prepare<[string], string>('SELECT figures FROM sweep_rows WHERE sweep_id = ? ORDER BY place')
      .pluck()
      .all(id);
    return {
      id,
      scenario: scenarioIn(sweep.document),
      axes: validate(axesSchema, JSON.parse(sweep.axes)),
      rows: rows.map((row) => rowIn(row)),
    };
  }

  addRow(id: string, row: SweepRow): void {
    this.db
      .prepare('INSERT OR REPLACE INTO sweep_rows VALUES (?, ?, ?)')
      .run(id, row.index, textOf(row));
  }

  erase(id: string): void {
    this.db.prepare('DELETE FROM sweeps WHERE id = ?').run(id);
  }
}
