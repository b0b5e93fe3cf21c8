-- Checkgrid, schema 1, for H2.
-- Names keep their case, since IGNORECASE would make acme and ACME one grid.
-- Each statement commits, so each may be run again, and the version comes last.
CREATE TABLE IF NOT EXISTS checkgrid_grid (
  name VARCHAR_CASESENSITIVE NOT NULL PRIMARY KEY, json CLOB NOT NULL, commit_id VARCHAR(36));
CREATE TABLE IF NOT EXISTS checkgrid_event (
  grid VARCHAR_CASESENSITIVE NOT NULL, seq BIGINT NOT NULL, json VARCHAR_CASESENSITIVE NOT NULL, commit_id VARCHAR(36),
  PRIMARY KEY (grid, seq));
CREATE TABLE IF NOT EXISTS checkgrid_mirror (
  grid VARCHAR_CASESENSITIVE NOT NULL, name VARCHAR_CASESENSITIVE NOT NULL, origin VARCHAR(36) NOT NULL,
  seq BIGINT NOT NULL, PRIMARY KEY (grid, name));
CREATE TABLE IF NOT EXISTS checkgrid_pulse (slot INTEGER NOT NULL PRIMARY KEY, mark VARCHAR(36) NOT NULL);
CREATE TABLE IF NOT EXISTS checkgrid_schema (version INTEGER NOT NULL PRIMARY KEY);
MERGE INTO checkgrid_schema KEY (version) VALUES (1);
