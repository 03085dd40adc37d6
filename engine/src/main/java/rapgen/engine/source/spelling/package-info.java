/** Reads numbers and dates as people spell them. Where a value can be read in two ways, the rest of its column decides; if that cannot, the run stops and says so. */
@NullMarked
package rapgen.engine.source.spelling;

import org.jspecify.annotations.NullMarked;
