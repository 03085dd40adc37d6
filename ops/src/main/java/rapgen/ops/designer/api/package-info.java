/** The routes by which the designer's pages change definitions. They take forms, since a definition can be larger than a JSON body may be. */
@NullMarked
package rapgen.ops.designer.api;

import org.jspecify.annotations.NullMarked;
