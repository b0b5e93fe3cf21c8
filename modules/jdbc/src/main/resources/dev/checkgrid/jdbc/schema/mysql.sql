-- Checkgrid, schema 1, for MySQL and MariaDB.
-- Names are bytes, since a collation would make acme and ACME one grid.
-- Each statement commits, so each may be run again, and the version comes last.
CREATE TABLE IF NOT EXISTS checkgrid_grid (
  name VARBINARY(600) NOT NULL PRIMARY KEY, json LONGTEXT NOT NULL, commit_id VARCHAR(36)
) ENGINE = InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
CREATE TABLE IF NOT EXISTS checkgrid_event (
  grid VARBINARY(600) NOT NULL, seq BIGINT NOT NULL, json LONGTEXT NOT NULL, commit_id VARCHAR(36),
  PRIMARY KEY (grid, seq), FOREIGN KEY (grid) REFERENCES checkgrid_grid (name)
) ENGINE = InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
CREATE TABLE IF NOT EXISTS checkgrid_mirror (
  grid VARBINARY(600) NOT NULL, name VARBINARY(2000) NOT NULL, origin VARCHAR(36) NOT NULL, seq BIGINT NOT NULL,
  PRIMARY KEY (grid, name)
) ENGINE = InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
CREATE TABLE IF NOT EXISTS checkgrid_pulse (slot INTEGER NOT NULL PRIMARY KEY, mark VARCHAR(36) NOT NULL) ENGINE = InnoDB;
CREATE TABLE IF NOT EXISTS checkgrid_schema (version INTEGER NOT NULL PRIMARY KEY) ENGINE = InnoDB;
INSERT IGNORE INTO checkgrid_schema VALUES (1);
