/** What a start needs the engine for: defaults that are calculated, and choices that stand in a file. */
@NullMarked
package rapgen.engine.start;

import org.jspecify.annotations.NullMarked;
