/** The benchmarks, beside their peers, and the report of their ratios. */
@NullMarked
package dev.checkgrid.bench;

import org.jspecify.annotations.NullMarked;
