/** Zip archives, which hold a data file or the parts of a workbook. */
@NullMarked
package rapgen.engine.archive;

import org.jspecify.annotations.NullMarked;
