/** The pages in the browser. They show what the API's routes give, and their controls call the API. */
@NullMarked
package rapgen.ops.pages;

import org.jspecify.annotations.NullMarked;
