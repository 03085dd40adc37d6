@import rapgen.ops.api.JobView
@import rapgen.ops.pages.Overview
@param rapgen.ops.html.Frame frame
@param Overview overview
!{var verdict = overview.verdict(); int open = overview.open().size();}
@template.frame(frame = frame, title = open == 0 ? "Overview" : "(" + open + ") Overview", script = "troubles", content = @`
<div id="overview" data-live>
  <section id="verdict" class="card verdict ${verdict.tone()}">
    <div>
      <h1>${verdict.headline()}</h1>
      <p class="faint">${verdict.detail()}</p>
    </div>
    <div class="figures">
      <a href="/jobs?state=running"><strong>${overview.running()}</strong> running</a>
      <a href="/jobs?state=queued"><strong>${Overview.counted(overview.queued())}</strong> queued</a>
      <a href="/jobs?state=held"><strong>${Overview.counted(overview.held())}</strong> held</a>
    </div>
  </section>
  @if(!overview.troubles().isEmpty())@template.overview.troubles(frame, overview)@endif
  @if(!overview.schedules().isEmpty())@template.overview.night(frame, overview.schedules())@endif
  @template.overview.ports(frame, overview.ports())
  @template.overview.timeline(frame, overview.timeline())
  <div class="columns">
    <section id="queue" class="card">
      <h2>Queue, in running order</h2>
      @if(overview.waiting().isEmpty())<p class="empty">Nothing is waiting.</p>@endif
      <ol class="items">
        @for(JobView job : overview.waiting())
          <li id="waiting-${job.id()}">
            <div>
              <a href="/jobs/${job.id()}"><span class="id">${job.id()}</span> ${job.title()}</a> @if(job.state().equals("held"))@template.parts.state("held")@endif
              <p class="faint">${job.startedBy()} · priority ${job.priority()}${job.start().equals("Q") ? "" : " · port " + job.start()}${job.afterJob() == null ? "" : " · after job " + job.afterJob()}${job.retryAt() == null ? "" : " · is tried again at " + frame.time(job.retryAt())}</p>
            </div>
            <div class="row">@template.jobs.controls(frame, job)</div>
          </li>
        @endfor
      </ol>
    </section>
    <section id="printers" class="card">
      <h2>Printers</h2>
      <ul class="items">@for(var printer : overview.printers())@template.spool.printer(frame, printer, false)@endfor</ul>
    </section>
  </div>
</div>
`)
