/** The selector's dialogue, which the browser and the terminal both show: entries, start questions and answers. */
@NullMarked
package rapgen.ops.selector;

import org.jspecify.annotations.NullMarked;
