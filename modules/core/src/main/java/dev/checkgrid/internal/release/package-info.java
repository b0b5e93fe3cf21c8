/** Upgrades: what an application's definition comes to in a log that its users have changed since the last one. */
@NullMarked
package dev.checkgrid.internal.release;

import org.jspecify.annotations.NullMarked;
