/** The JSON Schemas of the definitions, for editors and the designer's forms. */
@NullMarked
package rapgen.definition.schema;

import org.jspecify.annotations.NullMarked;
