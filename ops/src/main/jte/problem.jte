@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param String detail
@template.frame(frame = frame, title = "That did not work", content = @`
  <section class="card narrow">
    <h1>That did not work</h1>
    <p class="message">${Show.sentence(detail)}</p>
    <a class="button" href="/">To the start</a>
  </section>
`)
