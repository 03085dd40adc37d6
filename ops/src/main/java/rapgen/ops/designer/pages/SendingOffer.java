package rapgen.ops.designer.pages;

import java.util.List;

/**
 * What the form "Send this report" needs to know of the home.
 *
 * @param styled whether the report has a style other than plain. If not, the form proposes typeset
 */
public record SendingOffer(boolean hasMailServer, List<String> styles, boolean styled) {}
