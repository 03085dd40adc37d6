/** Parsers that check as they read: calculations, keys and templates. */
@NullMarked
package rapgen.definition.syntax;

import org.jspecify.annotations.NullMarked;
