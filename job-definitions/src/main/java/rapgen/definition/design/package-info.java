/** The generator's functions on definitions: check and save a draft, copy, delete, list, lay out bytes and find data files. */
@NullMarked
package rapgen.definition.design;

import org.jspecify.annotations.NullMarked;
