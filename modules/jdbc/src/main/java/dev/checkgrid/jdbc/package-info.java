/** The journal that keeps logs in SQLite or PostgreSQL. */
@NullMarked
package dev.checkgrid.jdbc;

import org.jspecify.annotations.NullMarked;
