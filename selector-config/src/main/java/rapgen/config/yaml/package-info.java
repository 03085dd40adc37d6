/** Reads YAML with the place of every value. Each scalar is text until its key gives it a type, so {@code NO}, {@code 010} and {@code 096301} mean what they say. */
@NullMarked
package rapgen.config.yaml;

import org.jspecify.annotations.NullMarked;
