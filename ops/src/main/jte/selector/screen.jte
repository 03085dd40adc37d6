<%-- The amber screen round every step of the selector. --%>
@param rapgen.ops.html.Frame frame
@param rapgen.ops.selector.SelectorTexts words
@param String heading
@param String corner
@param gg.jte.Content content
@param String style = ""
@template.frame(frame = frame, title = heading, script = "selector", content = @`
  <section class="terminal ${style}" lang="${words.language()}">
    <div class="terminal-top"><span>R A P G E N</span><span>${corner}</span><span>${frame.user().name()}</span></div>
    <h1>${heading}</h1>
    ${content}
  </section>
`)
