/** Checked calculations as trees: variables, expressions, statements, keys and templates, and what they read and assign. */
@NullMarked
package rapgen.definition.calc;

import org.jspecify.annotations.NullMarked;
