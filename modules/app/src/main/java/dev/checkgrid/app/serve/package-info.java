/** The server behind the {@code serve} command: one page, on loopback, behind a random token. */
@NullMarked
package dev.checkgrid.app.serve;

import org.jspecify.annotations.NullMarked;
