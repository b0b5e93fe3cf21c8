/** The engine, of which snapshots are views. Nothing under this package is promised. Only the bridge belongs in it. */
@NullMarked
package dev.checkgrid.internal;

import org.jspecify.annotations.NullMarked;
