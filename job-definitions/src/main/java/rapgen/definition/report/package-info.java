/** Report definitions: lists and letters, checked against the files that they read. */
@NullMarked
package rapgen.definition.report;

import org.jspecify.annotations.NullMarked;
