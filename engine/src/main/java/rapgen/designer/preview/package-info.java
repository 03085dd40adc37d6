/** What a designer sees before saving: first pages, first records, and printed definitions. */
@NullMarked
package rapgen.designer.preview;

import org.jspecify.annotations.NullMarked;
