@param String heading
@param java.util.List<String> paths
<section class="card">
  <h2>${heading}</h2>
  @if(paths.isEmpty())<p class="empty">None yet. A report's own page makes one.</p>@endif
  <ul class="items">
    @for(String path : paths)
      <li>
        <div><a href="${rapgen.ops.designer.api.Addresses.editor(path)}">${path.replaceAll("^\\w+/|\\.\\w+$", "")}</a></div>
        <form data-send="/api/design/delete" data-confirm="Delete ${path}?"><input type="hidden" name="path" value="${path}"><button class="danger">Delete</button></form>
      </li>
    @endfor
  </ul>
</section>
