package dev.checkgrid.internal;

import dev.checkgrid.History;
import dev.checkgrid.model.Cell;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * An event that changed cells which a later one addressed or changed.
 *
 * @param cells those that the two have in common: one or more
 */
public record Overlap(History.Entry entry, Supplier<Stream<Cell>> cells) {}
