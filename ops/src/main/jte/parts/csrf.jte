@param rapgen.ops.html.Frame frame
<input type="hidden" name="_csrf" value="${frame.csrf()}">
