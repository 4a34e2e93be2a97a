import { randomUUID } from 'node:crypto';
import { TrackweaveError } from '../app/basics/errors';
import { validate } from '../app/basics/validation';
import type { Scenario } from '../app/scenario/schema';
import { chainStateSchema, type ChainState } from '../app/search/chainState';
import { familyStateSchema, type FamilyState } from '../app/search/familyState';
import type { SearchKind, StoredSearch } from '../app/search/storedSearch';
import type { Connection } from './database';
import { scenarioIn } from './documents';

interface Row extends Pick<StoredSearch, 'id' | 'kind' | 'startedAt'> {
  isJudged: number;
  document: string;
  state: string | null;
}

const SELECT =
  'SELECT id, kind, started_at AS startedAt, is_judged AS isJudged, document, state FROM searches';

function searchOf({ document, state, isJudged, ...row }: Row): StoredSearch {
  const schema = row.kind === 'chains' ? chainStateSchema : familyStateSchema;
  return {
    ...row,
    scenario: scenarioIn(document),
    state: state === null ? undefined : validate(schema, JSON.parse(state)),
    isJudged: Boolean(isJudged),
  };
}

/** A search keeps its inputs, and its state after each round. One from a requirement belongs to no scenario. */
export class SearchRepository {
  constructor(private readonly db: Connection) {}

  create(kind: SearchKind, scenario: Scenario, scenarioId?: string): StoredSearch {
    const [id, startedAt] = [randomUUID(), Date.now()];
    this.db
      .prepare('INSERT INTO searches VALUES (?, ?, ?, ?, 0, 0, ?, NULL)')
      .run(id, scenarioId ?? null, kind, startedAt, JSON.stringify(scenario));
    return { id, kind, scenario, isJudged: false, startedAt };
  }

  /** Newest first. */
  list(kind: SearchKind, scenarioId?: string): StoredSearch[] {
    return this.db
      .prepare<[string, string | null], Row>(
        `${SELECT} WHERE kind = ? AND scenario_id IS ? ORDER BY started_at DESC, rowid DESC`,
      )
      .all(kind, scenarioId ?? null)
      .map(searchOf);
  }

  get(id: string): StoredSearch {
    const row = this.db.prepare<[string], Row>(`${SELECT} WHERE id = ?`).get(id);
    if (!row) throw new TrackweaveError('not-found', 'That search is no longer in the library.');
    return searchOf(row);
  }

  setState(id: string, state: ChainState | FamilyState): void {
    this.db
      .prepare('UPDATE searches SET state = ?, rounds = rounds + 1, is_judged = 0 WHERE id = ?')
      .run(JSON.stringify(state), id);
  }

  setJudged(id: string): void {
    this.db.prepare('UPDATE searches SET is_judged = 1 WHERE id = ? AND NOT is_judged').run(id);
  }

  erase(id: string): void {
    this.db.prepare('DELETE FROM searches WHERE id = ?').run(id);
  }
}
