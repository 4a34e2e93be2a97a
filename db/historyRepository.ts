import type { Revision } from '../app/api';
import { TrackweaveError } from '../app/basics/errors';
import { describeChanges } from '../app/scenario/changes';
import type { Scenario } from '../app/scenario/schema';
import { satelliteCount } from '../app/shells/shells';
import { valueOf, type Connection } from './database';
import { scenarioIn } from './documents';

/** Every keystroke is saved, but a version enters the history at most this often. */
const KEEP_EVERY_MS = 60_000;
const MOST_KEPT = 200;
const MOST_KEPT_BYTES = 20_000_000;

/** Earlier versions of each scenario. */
export class HistoryRepository {
  constructor(private readonly db: Connection) {}

  /** Keeps the scenario as it is stored now, unless a version was kept within `unlessWithinMs`. */
  keep(id: string, unlessWithinMs = KEEP_EVERY_MS): void {
    const { changes } = this.db
      .prepare(
        `INSERT OR IGNORE INTO revisions SELECT id, revision, updated_at, @now, document FROM scenarios
         WHERE id = @id AND NOT EXISTS (SELECT 1 FROM revisions WHERE scenario_id = @id AND kept_at > @since)`,
      )
      .run({ id, now: Date.now(), since: Date.now() - unlessWithinMs });
    if (!changes) return;
    this.db
      .prepare(
        `DELETE FROM revisions WHERE scenario_id = @id AND revision IN (
           SELECT revision FROM (
             SELECT revision, row_number() OVER newest AS place, sum(octet_length(document)) OVER newest AS bytes
             FROM revisions WHERE scenario_id = @id WINDOW newest AS (ORDER BY revision DESC))
           WHERE place > ${MOST_KEPT} OR (place > 3 AND bytes > ${MOST_KEPT_BYTES}))`,
      )
      .run({ id });
  }

  /** Newest first, each with what restoring it would change in the `present` version. */
  list(id: string, present?: Scenario): Revision[] {
    return this.db
      .prepare<[string], { revision: number; savedAt: number; document: string }>(
        'SELECT revision, saved_at AS savedAt, document FROM revisions WHERE scenario_id = ? ORDER BY revision DESC',
      )
      .all(id)
      .map(({ document, ...row }) => {
        const scenario = JSON.parse(document) as Scenario;
        const { name, shells } = scenario;
        return {
          ...row,
          name,
          changes: present ? describeChanges(present, scenario) : [],
          satellites: satelliteCount({ shells }),
          shells: shells.filter(({ enabled }) => enabled).length,
        };
      });
  }

  get(id: string, revision: number): Scenario {
    const document = valueOf<string>(
      this.db,
      'SELECT document FROM revisions WHERE scenario_id = ? AND revision = ?',
      id,
      revision,
    );
    if (!document)
      throw new TrackweaveError('not-found', 'That version is no longer in the history.');
    return scenarioIn(document);
  }
}
