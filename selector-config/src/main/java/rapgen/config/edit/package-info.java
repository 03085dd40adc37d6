/** Changing a home's YAML files as a person would: comments and order stay, and nobody's change is overwritten. */
@NullMarked
package rapgen.config.edit;

import org.jspecify.annotations.NullMarked;
