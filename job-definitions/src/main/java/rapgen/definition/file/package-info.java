/** File definitions: where a file's records are, and the fields, indexes and connections that they have. */
@NullMarked
package rapgen.definition.file;

import org.jspecify.annotations.NullMarked;
