@param rapgen.ops.html.Frame frame
@param Long next
@if(next != null || !frame.asked("after").isEmpty())
  <nav class="row paging" aria-label="Pages of the list">
    @if(!frame.asked("after").isEmpty())<a class="button" href="${frame.with("after", null)}">Newest</a>@endif
    @if(next != null)<a class="button" rel="next" href="${frame.with("after", next)}">Older</a>@endif
  </nav>
@endif
