@param rapgen.ops.html.Frame frame
@param String title
@param String html
@template.frame(frame = frame, title = title, content = @`
  <link rel="stylesheet" href="/assets/manual.css">
  <article class="card manual">
    <p><a href="/manual">All pages of the manual</a></p>
    <%-- It is made from the jar's own Markdown, with raw HTML escaped. --%>
    $unsafe{html}
  </article>
`)
