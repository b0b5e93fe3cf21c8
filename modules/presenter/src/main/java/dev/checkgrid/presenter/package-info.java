/** Where each part of a component lies and what a gesture means: one immutable state, and one pure reducer. */
@NullMarked
package dev.checkgrid.presenter;

import org.jspecify.annotations.NullMarked;
