/** The pages of the report generator and of the installation functions. */
@NullMarked
package rapgen.ops.pages.design;

import org.jspecify.annotations.NullMarked;
