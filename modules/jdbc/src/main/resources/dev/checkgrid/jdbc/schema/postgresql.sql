-- Checkgrid, schema 1, for PostgreSQL.
CREATE TABLE checkgrid_schema (version INTEGER NOT NULL);
INSERT INTO checkgrid_schema VALUES (1);
CREATE TABLE checkgrid_grid (name TEXT NOT NULL PRIMARY KEY, json TEXT NOT NULL, commit_id TEXT);
CREATE TABLE checkgrid_event (
  grid TEXT NOT NULL REFERENCES checkgrid_grid, seq BIGINT NOT NULL, json TEXT NOT NULL, commit_id TEXT,
  PRIMARY KEY (grid, seq));
CREATE TABLE IF NOT EXISTS checkgrid_mirror (
  grid TEXT NOT NULL, name TEXT NOT NULL, origin TEXT NOT NULL, seq BIGINT NOT NULL, PRIMARY KEY (grid, name));
