<%-- A button that calls the API. --%>
@param String api
@param String label
@param String confirm = null
@param String style = null
@param java.util.Map<String, ?> body = null
<form data-api="${api}" data-body="${body == null ? null : rapgen.ops.html.Show.json(body)}" data-confirm="${confirm}"><button class="${style}">${label}</button></form>
