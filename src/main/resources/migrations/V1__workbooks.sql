CREATE TABLE workbook (
    id         TEXT PRIMARY KEY,
    key_hash   TEXT   NOT NULL,
    owner_hash TEXT   NOT NULL,
    title      TEXT   NOT NULL,
    revision   BIGINT NOT NULL,
    -- The snapshot that is current, and the two ends of the line that undo and redo move along.
    position   BIGINT NOT NULL,
    oldest     BIGINT NOT NULL,
    newest     BIGINT NOT NULL,
    -- Names the request that made this revision, so that a repeat of it is not applied twice.
    receipt    TEXT   NOT NULL,
    -- Milliseconds since 1970.
    changed    BIGINT NOT NULL
);

CREATE INDEX workbook_by_owner ON workbook (owner_hash, changed);

CREATE TABLE snapshot (
    workbook_id TEXT   NOT NULL REFERENCES workbook (id) ON DELETE CASCADE,
    position    BIGINT NOT NULL,
    -- Gzipped JSON that carries its own format version.
    document    BYTEA  NOT NULL,
    PRIMARY KEY (workbook_id, position)
);
