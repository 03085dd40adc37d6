/** Text files, separated or in fixed columns: cut into blocks of whole records, made UTF-8, and split eight bytes at a time. */
@NullMarked
package rapgen.engine.source.text;

import org.jspecify.annotations.NullMarked;
