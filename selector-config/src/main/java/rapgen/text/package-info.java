/** Text: its encodings, its composed form, and its width on paper. */
@NullMarked
package rapgen.text;

import org.jspecify.annotations.NullMarked;
