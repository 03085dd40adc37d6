/** The pages of the report generator and of the installation functions. */
@NullMarked
package rapgen.ops.designer.pages;

import org.jspecify.annotations.NullMarked;
