@import java.util.List
@import rapgen.config.style.Styles
@import rapgen.ops.designer.api.Addresses
@param List<String> paths
@param List<String> files
<section class="card" id="styles">
  <h2>Styles</h2>
  <p class="faint">A style says how documents look: paper, colours, fonts, logo and stationery. Two are built in: typeset and plain.</p>
  <ul class="items">
    @for(String path : paths)
      <li>
        <div><a href="${Addresses.editor(path)}">${Styles.nameOf(path)}</a></div>
        <form data-send="/api/design/delete" data-confirm="Delete the style ${Styles.nameOf(path)}? Spool files keep their copies of it."><input type="hidden" name="path" value="${path}"><button class="danger">Delete</button></form>
      </li>
    @endfor
  </ul>
  <form id="new-style" class="row filters" data-send="/api/design/styles">
    <label>Name <input name="name" maxlength="40" required></label>
    <label>Start from <select name="from"><option value="typeset">typeset</option>@for(String path : paths)<option value="${Styles.nameOf(path)}">Copy of ${Styles.nameOf(path)}</option>@endfor</select></label>
    <button class="primary">Add style</button>
  </form>
  @if(!files.isEmpty())
    <details id="style-files">
      <summary>Logos, fonts and stationery</summary>
      <ul class="items">
        @for(String file : files)
          <li>
            <div>${file}</div>
            <form data-send="/api/design/styles/files/delete" data-confirm="Delete ${file}?"><input type="hidden" name="file" value="${file}"><button class="danger">Delete</button></form>
          </li>
        @endfor
      </ul>
    </details>
  @endif
</section>
