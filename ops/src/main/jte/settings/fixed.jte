@param String text
@param String route
@param String name
<form class="stack">
  <p class="faint">${text}</p>
  <input type="hidden" name="name" value="${name}">
  <button type="button" data-try="/api/settings/${route}/test">Test</button>
</form>
