/** Changes a YAML text, and keeps its comments and layout. */
@NullMarked
package rapgen.designer.yaml;

import org.jspecify.annotations.NullMarked;
