/** What every kind of file offers the engine: records in blocks, and a decoder for each field that is used. */
@NullMarked
package rapgen.engine.source;

import org.jspecify.annotations.NullMarked;
