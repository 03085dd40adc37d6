/** What every page is made with: the template engine, the frame round it, the assets, and how values are shown. */
@NullMarked
package rapgen.ops.html;

import org.jspecify.annotations.NullMarked;
