/** Opens and saves the home's definitions as drafts, without showing their secrets. */
@NullMarked
package rapgen.designer.drafts;

import org.jspecify.annotations.NullMarked;
