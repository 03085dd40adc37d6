<%-- A button that calls the API. --%>
@param String api
@param String label
@param String confirm = null
@param String style = null
<form data-api="${api}" data-confirm="${confirm}"><button class="${style}">${label}</button></form>
