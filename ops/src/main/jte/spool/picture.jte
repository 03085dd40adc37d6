<%-- A typeset page. Its text is there for screen readers, and the lines with a find are shown beneath it. --%>
@import rapgen.spool.manager.SpoolReader
@param long id
@param rapgen.ops.pages.SpoolViewer paper
@param SpoolReader.Page page
!{var address = "/api/spool/" + id + "/picture?page=" + page.number();}
<figure class="picture" id="page-${page.number()}">
  <a href="${address}"><img src="${address}" alt="Page ${page.number()}"></a>
  <div class="unseen">@for(SpoolReader.Line line : page.lines())<p>${line.text()}</p>@endfor</div>
  <figcaption>
    <span class="faint">${page.number()} of ${paper.count()}</span>
    @for(SpoolReader.Line line : page.lines())
      !{var pieces = paper.pieces(line.text());}
      @if(pieces.size() > 1)<p>@for(int i = 0; i < pieces.size(); i++)@if(i % 2 == 1)<mark>${pieces.get(i)}</mark>@else${pieces.get(i)}@endif@endfor</p>@endif
    @endfor
  </figcaption>
</figure>
