CREATE TABLE share (
    code        TEXT PRIMARY KEY,
    -- The workbook that it was published from. A share outlives that, so this is no foreign key.
    workbook_id TEXT    NOT NULL,
    key_hash    TEXT    NOT NULL,
    owner_hash  TEXT    NOT NULL,
    title       TEXT    NOT NULL,
    version     INTEGER NOT NULL,
    withdrawn   INTEGER NOT NULL,
    exercise    INTEGER NOT NULL,
    changed     BIGINT  NOT NULL
);

CREATE INDEX share_by_owner ON share (owner_hash, changed);

CREATE TABLE share_version (
    code     TEXT    NOT NULL REFERENCES share (code),
    version  INTEGER NOT NULL,
    -- What students get, and for an exercise the whole workbook, which is otherwise of length 0.
    document BYTEA   NOT NULL,
    solution BYTEA   NOT NULL,
    PRIMARY KEY (code, version)
);
