@import java.util.List
@import rapgen.designer.editing.HomeContents
@import rapgen.ops.designer.api.Addresses
@param rapgen.ops.html.Frame frame
@param rapgen.config.system.ReportSystem system
@param List<HomeContents.FileLine> files
@param List<String> sources
@param List<Integer> units
@param List<String> dataFiles
!{String page = Addresses.system(system.number()) + "/file"; String api = "/api/design/systems/" + system.number() + "/import";}
@template.design.system(frame = frame, system = system, title = "File definitions", content = @`
  <section class="card" id="files">
    <h2>File definitions</h2>
    @if(files.isEmpty())<p class="empty">There is no file yet. Import one below.</p>@endif
    <ul class="items">
      @for(HomeContents.FileLine line : files)
        <li id="file-${line.shortname()}">
          <div>
            <a href="${page}?shortname=${line.shortname()}"><span class="id">${line.shortname()}</span> ${line.text()}</a>
            @if(line.subsystem() != 0)<span class="state">subsystem ${line.subsystem()}</span>@endif
            @if(line.locked())<span class="state held">password</span>@endif
            @if(!line.fault().isEmpty())<p class="cause">${line.fault()}</p>@elseif(!line.offered())<span class="state">not offered</span>@endif
          </div>
          <div class="row">
            @if(line.offered())<a class="button" href="/function/01${rapgen.config.code.FunctionCode.twoDigits(system.number())}00?file=${line.shortname()}">New list</a>@endif
            <a class="button" href="${page}?to=print&amp;shortname=${line.shortname()}">Print</a>
          </div>
        </li>
      @endfor
    </ul>
  </section>
  <datalist id="data-files">@for(String name : dataFiles)<option value="${name}"></option>@endfor</datalist>
  <div class="columns">
    <form id="import" class="card stack" data-send="${api}">
      <h2>Import a CSV file, a workbook or JSON Lines</h2>
      @template.design.data(units = units, several = true)
      @template.design.shortname()
      <details>
        <summary>If it is not told rightly from the data</summary>
        <div class="grid">
          <label>First row <select name="header"><option value=""></option><option value="true">Names the columns</option><option value="false">Is data</option></select></label>
          <label>Decimal mark <select name="decimal"><option value=""></option><option value=".">Point</option><option value=",">Comma</option></select></label>
          <label>Separator <input name="separator"></label>
          <label>Encoding <input name="encoding"></label>
          <label>Sheet <input name="sheet"></label>
        </div>
      </details>
      <button class="primary">Import</button>
    </form>
    <section class="card others">
      <h2>Other ways</h2>
      <details>
        <summary>From a COBOL copybook or READ statements</summary>
        <form id="import-layout" class="stack" data-send="${api}">
          <label>The copybook or statements <input type="file" name="description" required></label>
          <label>The members that it copies, if any <input type="file" name="member" multiple></label>
          @template.design.data(units = units)
          @template.design.shortname()
          <div class="grid">
            <label>The data is <select name="lines"><option value="false">Records</option><option value="true">Lines of text</option></select></label>
            <label>Encoding <input name="encoding" placeholder="IBM037 or niros"></label>
            <label>Record length <input name="length" type="number" min="1"></label>
            <label>01 level <input name="record" placeholder="The first"></label>
            <label>Framing <select name="framing"><option value="">Told from the data</option><option value="fixed">One length</option><option value="rdw">Length words (RDW)</option><option value="bdw">Blocks (BDW)</option><option value="none">Back to back</option></select></label>
            <label>Floats <select name="floats"><option value=""></option><option value="hex">IBM hexadecimal</option><option value="ieee">IEEE</option><option value="ieee-little-endian">IEEE, little-endian</option></select></label>
            <label>Header bytes <input name="headerBytes" type="number" min="0"></label>
            <label>Footer bytes <input name="footerBytes" type="number" min="0"></label>
          </div>
          <button>Import</button>
        </form>
      </details>
      <details>
        <summary>From a database table</summary>
        @if(sources.isEmpty())
          <p class="empty">There is no database source yet. @if(frame.administers())<a href="/settings#sources">Add one</a>.@else An administrator adds one under Settings.@endif</p>
        @else
          <form id="import-table" class="stack" data-send="${api}">
            <label>Source <select name="source">@for(String source : sources)<option>${source}</option>@endfor</select></label>
            <label>Table or view <input name="table" required></label>
            @template.design.shortname()
            <button>Import</button>
          </form>
        @endif
      </details>
      <details>
        <summary>Field by field</summary>
        <form id="new-file" class="stack" action="${page}">
          <input type="hidden" name="to" value="new">
          @template.design.shortname(needed = true)
          <button>Define</button>
        </form>
      </details>
    </section>
  </div>
`)
