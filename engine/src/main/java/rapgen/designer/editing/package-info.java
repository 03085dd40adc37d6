/** What a designer does with definitions: list, check, copy, delete, and find their uses and data files. */
@NullMarked
package rapgen.designer.editing;

import org.jspecify.annotations.NullMarked;
