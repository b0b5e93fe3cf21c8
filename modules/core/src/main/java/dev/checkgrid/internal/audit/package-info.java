/** What an audit needs from the engine: the names that a log has had, and the versions that concern some cells. */
@NullMarked
package dev.checkgrid.internal.audit;

import org.jspecify.annotations.NullMarked;
