/** The journal that keeps logs in a relational database. */
@NullMarked
package dev.checkgrid.jdbc;

import org.jspecify.annotations.NullMarked;
