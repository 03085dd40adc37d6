/** Makes file definitions from COBOL copybooks and BASIC READ statements. */
@NullMarked
package rapgen.designer.importing.records;

import org.jspecify.annotations.NullMarked;
