/** File definitions from other descriptions of a record: COBOL copybooks and the original's READ statements. */
@NullMarked
package rapgen.definition.layout;

import org.jspecify.annotations.NullMarked;
