@import rapgen.ops.manual.Manual
@param rapgen.ops.html.Frame frame
@param java.util.List<Manual.Chapter> chapters
@template.frame(frame = frame, title = "Manual", content = @`
  <link rel="stylesheet" href="/assets/manual.css">
  <article class="card manual">
    <h1>Manual</h1>
    <p>If you are new here, start with <a href="/manual/tutorial.md">your first report</a>.</p>
    <ul class="chapters">@for(Manual.Chapter chapter : chapters)<li><a href="/manual/${chapter.file()}">${chapter.title()}</a></li>@endfor</ul>
  </article>
`)
