import { randomUUID } from 'node:crypto';
import type { LibraryEntry, StoredScenario } from '../app/api';
import { TrackweaveError } from '../app/basics/errors';
import { untakenName } from '../app/basics/names';
import type { Scenario } from '../app/scenario/schema';
import { satelliteCount } from '../app/shells/shells';
import type { Connection } from './database';
import { scenarioIn } from './documents';
import type { HistoryRepository } from './historyRepository';

/** Search ignores case and accents, which SQLite's LIKE does for ASCII alone. */
function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

export function columnsOf(scenario: Scenario): Record<string, string | number> {
  const texts = [scenario.name, scenario.notes, ...scenario.shells.map(({ name }) => name ?? '')];
  return {
    name: scenario.name,
    satellites: satelliteCount(scenario),
    shells: scenario.shells.filter(({ enabled }) => enabled).length,
    searchText: fold(texts.join('\n')),
    document: JSON.stringify(scenario),
    now: Date.now(),
  };
}

export const INSERT_SCENARIO = `INSERT INTO scenarios
  (id, revision, name, satellites, shells, created_at, updated_at, trashed_at, search_text, document)
  VALUES (@id, @revision, @name, @satellites, @shells, @createdAt, @now, @trashedAt, @searchText, @document)`;

export class ScenarioRepository {
  constructor(
    private readonly db: Connection,
    private readonly history: HistoryRepository,
  ) {}

  /** Oldest first, so that entries keep their places while they are edited. */
  list(search: string, trashed: boolean): LibraryEntry[] {
    const words = fold(search).split(/\s+/).filter(Boolean);
    return this.db
      .prepare<string[], LibraryEntry>(
        `SELECT id, name, satellites, shells, updated_at AS updatedAt FROM scenarios
         WHERE trashed_at IS ${trashed ? 'NOT NULL' : 'NULL'}
         ${words.map(() => 'AND instr(search_text, ?)').join(' ')}
         ORDER BY created_at, rowid`,
      )
      .all(...words);
  }

  get(id: string): StoredScenario {
    const row = this.db
      .prepare<[string], { revision: number; document: string }>(
        'SELECT revision, document FROM scenarios WHERE id = ?',
      )
      .get(id);
    if (!row) throw new TrackweaveError('not-found', 'That scenario is no longer in the library.');
    return {
      id,
      revision: row.revision,
      scenario: scenarioIn(row.document),
    };
  }

  create(scenario: Scenario): StoredScenario {
    const id = randomUUID();
    this.db
      .prepare(INSERT_SCENARIO)
      .run({ ...columnsOf(scenario), id, revision: 1, createdAt: Date.now(), trashedAt: null });
    return { id, revision: 1, scenario };
  }

  /** Under a name that no other scenario has. */
  createApart(scenario: Scenario): StoredScenario {
    const name = untakenName(scenario.name, (other) => this.named(other).length > 0);
    return this.create({ ...scenario, name });
  }

  /** The library's own copy, if it has exactly this scenario already, perhaps with a number after its name. */
  findOrCreate(scenario: Scenario): StoredScenario {
    const copyNamed = (name: string): string | undefined =>
      this.named(name).find(({ document }) => document === JSON.stringify({ ...scenario, name }))
        ?.id;
    const name = untakenName(
      scenario.name,
      (other) => this.named(other).length > 0 && !copyNamed(other),
    );
    const id = copyNamed(name);
    return id ? this.get(id) : this.create({ ...scenario, name });
  }

  /** Refuses to overwrite a revision that the caller has not seen. */
  save({ id, revision, scenario }: StoredScenario): StoredScenario {
    const update = this.db.prepare(
      `UPDATE scenarios SET revision = revision + 1, name = @name, satellites = @satellites,
         shells = @shells, updated_at = @now, search_text = @searchText, document = @document
       WHERE id = @id AND revision = @revision`,
    );
    this.db
      .transaction(() => {
        this.history.keep(id);
        if (update.run({ id, revision, ...columnsOf(scenario) }).changes) return;
        throw new TrackweaveError('conflict', 'Another window changed or erased this scenario.');
      })
      .immediate();
    return { id, revision: revision + 1, scenario };
  }

  setTrashed(id: string, trashed: boolean): void {
    this.db
      .prepare('UPDATE scenarios SET trashed_at = ? WHERE id = ?')
      .run(trashed ? Date.now() : null, id);
  }

  /** Only what is in the trash can be erased. */
  erase(id: string): void {
    this.db.prepare('DELETE FROM scenarios WHERE id = ? AND trashed_at IS NOT NULL').run(id);
  }

  private named(name: string): { id: string; document: string }[] {
    return this.db
      .prepare<[string], { id: string; document: string }>(
        'SELECT id, document FROM scenarios WHERE trashed_at IS NULL AND name = ?',
      )
      .all(name);
  }
}
