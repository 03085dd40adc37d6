/** What a field holds and how it prints: text, exact numbers and dates. */
@NullMarked
package rapgen.definition.format;

import org.jspecify.annotations.NullMarked;
