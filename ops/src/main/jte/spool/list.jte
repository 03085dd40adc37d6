@import rapgen.ops.api.SpoolView
@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param rapgen.jdbc.Slice<SpoolView> files
@template.frame(frame = frame, title = "Spool", content = @`
  <div class="heading">
    <h1>Spool</h1>
    <form class="row filters" action="/spool" role="search">
      @template.parts.states(frame, java.util.List.of("waiting", "held", "printing", "printed", "failed", "cancelled", "stored"))
      <label>Printer <input name="printer" size="10" value="${frame.asked("printer")}"></label>
      @template.parts.search(frame)
      @if(frame.operates())<label>Owner <input name="owner" size="10" value="${frame.asked("owner")}"></label>@endif
      <button>Filter</button>
    </form>
  </div>
  <section id="files" class="card flush" data-live aria-label="Spool files">
    @if(files.items().isEmpty())
      <p class="empty">No spool files here. Each job that is done leaves one.</p>
    @else
      <table>
        <thead><tr><th>Spool file</th><th>State</th><th class="roomy">Printer</th><th class="figure">Pages</th><th class="roomy">Owner</th><th class="roomy">Made</th><th class="roomy"><span class="unseen">Controls</span></th></tr></thead>
        <tbody>
        @for(SpoolView file : files.items())
          <tr id="file-${file.id()}">
            <td>
              <a href="/spool/${file.id()}"><span class="id">${file.id()}</span> ${file.title()}${file.part() == null ? "" : ": " + file.part().name()}</a>
              @if(file.message() != null)<p class="faint clipped">${file.message()}</p>@endif
            </td>
            <td>@template.spool.state(file)</td>
            <td class="roomy">${file.printer()}</td>
            <td class="figure">${Show.number(file.pages())}</td>
            <td class="roomy">${file.owner()}</td>
            <td class="roomy time">${frame.time(file.createdAt())}</td>
            <td class="roomy"><div class="row end">@template.spool.controls(frame, file)</div></td>
          </tr>
        @endfor
        </tbody>
      </table>
    @endif
    @template.parts.paging(frame, files.next())
  </section>
`)
