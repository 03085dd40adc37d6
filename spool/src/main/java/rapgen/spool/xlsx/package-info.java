/** A spool file's rows as an Excel workbook (ECMA-376). It is written here because fastexcel 0.20, when it streams, writes a row of an outline twice at each flush. */
@NullMarked
package rapgen.spool.xlsx;

import org.jspecify.annotations.NullMarked;
