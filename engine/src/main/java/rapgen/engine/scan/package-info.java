/** Opens a file of any kind and walks its records: decodes the fields that are used, and applies the file's own condition, calculations and rule for bad records. */
@NullMarked
package rapgen.engine.scan;

import org.jspecify.annotations.NullMarked;
