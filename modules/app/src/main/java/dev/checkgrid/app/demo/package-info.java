/** The demo window. It uses the library as any application would, through its public API alone. */
@NullMarked
package dev.checkgrid.app.demo;

import org.jspecify.annotations.NullMarked;
