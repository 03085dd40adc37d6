/** The values of a record in numbered slots: their arithmetic, their bytes and their printed form. */
@NullMarked
package rapgen.value;

import org.jspecify.annotations.NullMarked;
