@import rapgen.designer.drafts.DefinitionPath
@param rapgen.ops.html.Frame frame
@param DefinitionPath path
@param java.util.List<rapgen.designer.editing.HomeContents.ReportLine> reports
!{boolean previewed = path.kind() == DefinitionPath.Kind.REPORT || path.kind() == DefinitionPath.Kind.FILE || path.kind() == DefinitionPath.Kind.STYLE;}
@template.frame(frame = frame, title = path.path(), script = "design/editor", content = @`
  @template.design.trail(path)
  <div class="heading">
    <h1 id="title">${path.fileName()}</h1>
    <div class="row">
      <span id="state" class="state" role="status">Opening</span>
      <a id="onward" class="button" hidden></a>
      <button id="save" class="primary">Save</button>
    </div>
  </div>
  <div id="editor" class="${previewed ? "editor previewed" : "editor"}" data-path="${path.path()}" data-administers="${String.valueOf(frame.administers())}" data-kind="${path.kind().name().toLowerCase(java.util.Locale.ROOT)}">
    <div>
      <nav id="tabs" class="tabs" aria-label="Parts of the definition"></nav>
      <div id="panel" class="card stack"></div>
    </div>
    <div class="result">
      <div id="notes" aria-live="polite"></div>
      <ul id="problems" aria-label="Problems" aria-live="polite"></ul>
      @if(previewed)
        <form id="preview-of" class="heading minor">
          <h2>${path.kind() == DefinitionPath.Kind.FILE ? "Records" : "Preview"}</h2>
          <div class="row faint">
            @if(path.kind() == DefinitionPath.Kind.FILE)<label>Skip <input name="skip" type="number" min="0" value="0"></label>@endif
            @if(path.kind() == DefinitionPath.Kind.STYLE)
              <label>Report <select name="report">@for(var report : reports)<option value="${report.code().toString()}">${report.code().toString()} ${report.name()}</option>@endfor</select></label>
            @endif
            @if(path.kind() != DefinitionPath.Kind.FILE)<label id="as-text" class="tick" hidden><input type="checkbox"><span>As text</span></label>@endif
            <label>TAMOS system <input class="short" name="param1" value="001"></label>
          </div>
        </form>
        <div id="preview" role="region" aria-label="Preview" tabindex="0"></div>
      @endif
    </div>
  </div>
`)
