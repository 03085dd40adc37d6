@import rapgen.ops.html.Show
@import rapgen.ops.pages.SpoolViewer
@import rapgen.spool.manager.SpoolReader
@param rapgen.ops.html.Frame frame
@param rapgen.ops.api.SpoolView file
@param SpoolViewer paper
@param String fault
@param java.util.List<String> formats
@param java.util.List<String> printers
@param boolean mail
!{int lines = paper.pages().stream().mapToInt(page -> page.lines().size()).max().orElse(0);}
!{boolean asText = paper.typeset() && !paper.pictures();}
@template.frame(frame = frame, title = "Spool file " + file.id(), content = @`
  <div id="file" data-live>
    <div class="heading">
      <div>
        <h1><span class="id">${file.id()}</span> ${file.title()}${file.part() == null ? "" : ": " + file.part().name()} @template.spool.state(file)</h1>
        <p class="faint">
          ${Show.count(file.pages(), "page")} for ${file.printer()}${file.to().isEmpty() ? "" : ", to " + String.join(", ", file.to())} · ${file.owner()} · ${frame.time(file.createdAt())}
          @if(file.jobId() != null) · <a href="/jobs/${file.jobId()}">job ${file.jobId()}</a>@endif
          @if(file.part() != null) · part of <a href="/spool/${file.part().of()}">spool file ${file.part().of()}</a>@endif
          @if(file.kept()) · kept for good@elseif(file.expiresAt() != null) · expires ${frame.time(file.expiresAt())}@endif
        </p>
      </div>
      <div class="row">
        @template.spool.controls(frame, file)
        @for(String format : formats)
          <a class="button" download href="/api/spool/${file.id()}/content?format=${format}" aria-label="Download as ${format}">↓ ${format}</a>
        @endfor
      </div>
    </div>
    @if(file.message() != null)
      <p class="${file.state().equals("failed") || !file.refused().isEmpty() ? "fault" : "warning"} message">${file.message()}@if(file.message().startsWith("Split into")) <a href="/spool?partsOf=${file.id()}">List the parts</a>@endif</p>
    @endif
  </div>
  <section class="card" aria-label="Reading and printing">
    <div class="toolbar">
      <form class="row filters" action="/spool/${file.id()}">
        @if(asText)<input type="hidden" name="view" value="text">@endif
        <label>Page <input name="page" type="number" min="1" max="${Math.max(1, paper.count())}" value="${paper.first()}" required></label><button>Go</button>
      </form>
      <form class="row filters" action="/spool/${file.id()}" role="search">
        @if(asText)<input type="hidden" name="view" value="text">@endif
        <label>Find <input name="text" type="search" size="16" value="${paper.wanted()}" required></label><button>Search</button>
      </form>
      @template.spool.orders(frame, file, printers, mail)
    </div>
    @if(!paper.wanted().isBlank())
      @if(paper.hits().items().isEmpty())<p class="empty">It is on no page.</p>@else
        <ol class="hits" tabindex="0" aria-label="Finds">
          @for(SpoolReader.Hit hit : paper.hits().items())<li><a href="${frame.with("page", hit.page())}#page-${hit.page()}">Page ${hit.page()}  ${hit.text().strip()}</a></li>@endfor
          @if(paper.hits().next() != null)<li><a href="${frame.with("from", paper.hits().next())}">More…</a></li>@endif
        </ol>
      @endif
    @endif
  </section>
  @if(!fault.isEmpty())<p class="fault message">${fault}@if(frame.asked("view").isEmpty() && !file.style().equals("plain")) <a href="/spool/${file.id()}?view=text">Read it as text</a>@endif</p>@endif
  @if(paper.typeset())
    <nav class="views" aria-label="Views of the file">
      <a href="/spool/${file.id()}" aria-current="${asText ? "false" : "page"}">Document</a>
      <a href="/spool/${file.id()}?view=text" aria-current="${asText ? "page" : "false"}">Text</a>
      <span class="faint">${Show.count(paper.count(), "page")}${asText ? "" : " in the style " + file.style()}</span>
    </nav>
  @endif
  @if(!paper.pages().isEmpty())
    <div class="paper-feed" tabindex="0" role="region" aria-label="Pages">
      @if(paper.pictures())
        @for(SpoolReader.Page page : paper.pages())@template.spool.picture(file.id(), paper, page)@endfor
      @else
        <div class="paper">@for(SpoolReader.Page page : paper.pages())@template.spool.sheet(paper, page, lines)@endfor</div>
      @endif
    </div>
    <nav class="row turning" aria-label="Pages of the file">
      @if(paper.first() > 1)<a class="button" href="${frame.with("page", Math.max(1, paper.first() - SpoolViewer.SHEETS))}">Earlier pages</a>@endif
      @if(paper.first() + SpoolViewer.SHEETS <= paper.count())
        <a class="button" href="${frame.with("page", paper.first() + SpoolViewer.SHEETS)}">Later pages</a>
        <a class="button" href="${frame.with("page", paper.count())}">Last page</a>
      @endif
    </nav>
  @endif
`)
