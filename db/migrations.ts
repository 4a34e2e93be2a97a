/** The user's own work. */
export const LIBRARY_MIGRATIONS: readonly string[] = [
  /* 1 */ `
  CREATE TABLE scenarios (
    id          TEXT PRIMARY KEY,
    revision    INTEGER NOT NULL,
    name        TEXT NOT NULL,
    satellites  INTEGER NOT NULL,
    shells      INTEGER NOT NULL,
    created_at  INTEGER NOT NULL,
    updated_at  INTEGER NOT NULL,
    trashed_at  INTEGER,
    search_text TEXT NOT NULL,
    document    TEXT NOT NULL
  ) STRICT;
  CREATE TABLE revisions (
    scenario_id TEXT NOT NULL REFERENCES scenarios ON DELETE CASCADE,
    revision    INTEGER NOT NULL,
    saved_at    INTEGER NOT NULL,
    kept_at     INTEGER NOT NULL,
    document    TEXT NOT NULL,
    PRIMARY KEY (scenario_id, revision)
  ) STRICT;
  CREATE TABLE sweeps (
    id          TEXT PRIMARY KEY,
    scenario_id TEXT NOT NULL REFERENCES scenarios ON DELETE CASCADE,
    document    TEXT NOT NULL,
    axes        TEXT NOT NULL
  ) STRICT;
  CREATE INDEX sweeps_by_scenario ON sweeps (scenario_id);
  CREATE TABLE sweep_rows (
    sweep_id TEXT NOT NULL REFERENCES sweeps ON DELETE CASCADE,
    place    INTEGER NOT NULL,
    figures  TEXT NOT NULL,
    PRIMARY KEY (sweep_id, place)
  ) STRICT;
  CREATE TABLE preferences (
    key   TEXT PRIMARY KEY,
    value TEXT NOT NULL
  ) STRICT;`,
  /* 2 */ `
  CREATE TABLE searches (
    id TEXT PRIMARY KEY,
    scenario_id TEXT REFERENCES scenarios ON DELETE CASCADE,
    kind TEXT NOT NULL,
    started_at INTEGER NOT NULL,
    rounds INTEGER NOT NULL,
    is_judged INTEGER NOT NULL,
    document TEXT NOT NULL,
    state TEXT
  ) STRICT;
  CREATE INDEX searches_by_scenario ON searches (scenario_id);`,
];

/** Results, which can always be computed again, live in a file of their own. */
export const CACHE_MIGRATIONS: readonly string[] = [
  /* 1 */ `
  CREATE TABLE results (
    key     TEXT PRIMARY KEY,
    used_at INTEGER NOT NULL,
    size    INTEGER NOT NULL,
    content BLOB NOT NULL
  ) STRICT;`,
];
