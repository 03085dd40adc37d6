/** What people do with spool files and printers. Routes, commands and pages only call these classes. */
@NullMarked
package rapgen.spool.manager;

import org.jspecify.annotations.NullMarked;
