/** Changes the mail server, the alerts and the sources in the settings, and keeps their secrets apart. */
@NullMarked
package rapgen.designer.settings;

import org.jspecify.annotations.NullMarked;
