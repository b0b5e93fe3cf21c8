/** All that a component does but draw: it turns snapshots into tiles, and gestures into events. For the UI thread. */
@NullMarked
package dev.checkgrid.presenter;

import org.jspecify.annotations.NullMarked;
