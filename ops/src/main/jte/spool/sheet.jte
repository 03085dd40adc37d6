@import rapgen.spool.manager.SpoolReader
@param rapgen.ops.pages.SpoolViewer paper
@param SpoolReader.Page page
@param int lines
<div class="sheet" id="page-${page.number()}">
  <span class="sheet-number">${page.number()}</span>
  <%-- On one line, since every space in it would be shown. --%>
  <pre>@for(SpoolReader.Line line : page.lines())!{var pieces = paper.pieces(line.text());}<span class="${line.bold() ? "bold" : null}">@for(int i = 0; i < pieces.size(); i++)@if(i % 2 == 1)<mark>${pieces.get(i)}</mark>@else${pieces.get(i)}@endif@endfor</span>@endfor${"\n".repeat(Math.max(0, lines - page.lines().size()))}</pre>
</div>
