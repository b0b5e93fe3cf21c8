CREATE TABLE IF NOT EXISTS role_permission (role TEXT NOT NULL, permission TEXT NOT NULL, PRIMARY KEY (role, permission));
INSERT INTO role_permission
  SELECT * FROM (VALUES ('admin', 'view'), ('admin', 'edit'), ('admin', 'manage'), ('clerk', 'view')) AS first_grants
  WHERE NOT EXISTS (SELECT 1 FROM role_permission);
