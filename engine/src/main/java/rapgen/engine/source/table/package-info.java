/** Sources that hand over whole rows: workbooks and databases. Also the matching of headers to fields. */
@NullMarked
package rapgen.engine.source.table;

import org.jspecify.annotations.NullMarked;
