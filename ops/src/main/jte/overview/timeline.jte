@import rapgen.ops.pages.Timeline
@param rapgen.ops.html.Frame frame
@param Timeline timeline
<section id="timeline" class="card">
  <div class="heading minor"><h2>The last 24 hours</h2>@if(timeline.cut())<span class="faint">The latest jobs and failures. <a href="/jobs">All jobs</a></span>@endif</div>
  <div class="timeline">
    @for(var port : timeline.ports().entrySet())
      <span>Port ${port.getKey()}</span>
      <%-- The list of jobs is the keyboard's way to the same pages. --%>
      <svg class="track" aria-hidden="true">
        @for(Timeline.Mark hour : timeline.hours())<line x1="${hour.x()}" x2="${hour.x()}" y1="0" y2="100%"></line>@endfor
        @for(Timeline.Bar bar : port.getValue())
          <a href="/jobs/${bar.job().id()}" tabindex="-1"><rect class="${bar.job().state()}" x="${bar.x()}" width="${bar.width()}" y="15%" height="70%" rx="1"></rect><title>${bar.job().id()} ${bar.job().title()}: ${bar.job().state()}, ${frame.time(bar.job().startedAt())}</title></a>
        @endfor
      </svg>
    @endfor
    <span></span>
    <svg class="hours" aria-hidden="true">@for(Timeline.Mark hour : timeline.hours())<text x="${hour.x()}" y="12">${hour.label()}</text>@endfor</svg>
  </div>
</section>
