/**
 * Workbooks: xlsx, xls and ods. Each format gives a sheet's rows as saved, and {@code SheetSource} makes a table of them.
 * Libraries parse the XML and the binary records; what a cell means is decided here, once for all three.
 */
@NullMarked
package rapgen.engine.source.workbook;

import org.jspecify.annotations.NullMarked;
