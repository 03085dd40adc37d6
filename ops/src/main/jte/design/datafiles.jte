@import java.util.List
@import java.util.stream.Collectors
@import rapgen.ops.designer.api.DataRoutes
@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param List<DataRoutes.UnitView> units
@param DataRoutes.UnitView shown
@param rapgen.jdbc.Slice<DataRoutes.DataFileView> files
@template.frame(frame = frame, title = "Data files", script = "design/datafiles", content = @`
  <p class="trail"><a href="/design">Design</a> › Data files</p>
  <div class="heading">
    <div><h1>Data files</h1><p class="faint">Unit ${shown.unit()} is open to ${shown.openTo()}.</p></div>
    <nav class="row" aria-label="Logical units">
      @for(DataRoutes.UnitView each : units)
        <a class="button${each.unit() == shown.unit() ? " primary" : ""}" href="/design/data?unit=${each.unit()}" aria-current="${each.unit() == shown.unit() ? "page" : null}" title="Unit ${each.unit()}: ${Show.count(each.files(), "file")}">${each.unit()}@if(each.files() > 0)&nbsp;<small>(${each.files()})</small>@endif</a>
      @endfor
    </nav>
  </div>
  <section id="data-files" class="card flush" aria-label="Files of the unit">
    @if(files.items().isEmpty())
      <p class="empty">This unit has no files yet.</p>
    @else
      <table class="stacking">
        <thead><tr><th>File</th><th class="figure">Size</th><th>Changed</th><th>Read by</th><th><span class="unseen">Controls</span></th></tr></thead>
        <tbody>
        @for(DataRoutes.DataFileView file : files.items())
          !{String api = "/api/data/" + shown.unit() + "/" + Show.inAddress(file.name());}
          <tr data-name="${file.name()}">
            <td><a href="${api}" data-download>${file.name()}</a></td>
            <td class="figure">${Show.size(file.bytes())}</td>
            <td class="time">${frame.time(file.modifiedAt())}</td>
            <td class="faint">${file.reports().isEmpty() ? "No report" : file.reports().stream().map(DataRoutes.ReaderView::name).collect(Collectors.joining(", "))}</td>
            <td><div class="row end">
              @if(shown.mayChange())
                <button type="button" data-replace="${api}" aria-label="Replace ${file.name()}">Replace</button>
                <button type="button" class="danger" data-delete="${api}" data-readers="${file.reports().size()}" aria-label="Delete ${file.name()}">Delete</button>
              @endif
            </div></td>
          </tr>
        @endfor
        </tbody>
      </table>
    @endif
    @if(files.next() != null)<p class="row paging"><a class="button" rel="next" href="${frame.with("after", files.next())}">More files</a></p>@endif
  </section>
  <form id="upload-files" class="card stack" data-route="/api/data/${shown.unit()}/">
    <h2>Upload to unit ${shown.unit()}</h2>
    <p class="faint">
      @if(shown.mayChange())A file replaces one of the same name, once every definition that names it has read it whole.
      @else Other systems share this unit, so you can add files to it, but not replace or delete them.@endif
    </p>
    <label>Files <input type="file" name="files" multiple required></label>
    <button class="primary">Upload</button>
  </form>
`)
