@import rapgen.ops.api.JobView
@import rapgen.ops.api.ScheduleRoutes.ScheduleView
@import rapgen.ops.html.Show
@import rapgen.ops.pages.Overview
@param rapgen.ops.html.Frame frame
@param Overview overview
!{var worries = overview.worries();}
@template.frame(frame = frame, title = worries.isEmpty() ? "Overview" : "(" + worries.size() + ") Overview", content = @`
<div id="overview" data-live>
  <section id="verdict" class="card verdict ${worries.isEmpty() ? "well" : "worried"}">
    <div>
      <h1>${worries.isEmpty() ? "All is well" : worries.size() == 1 ? "One thing needs a look" : worries.size() + " things need a look"}</h1>
      @if(worries.isEmpty())
        <p class="faint">No job has failed in the last 24 hours, and nothing is stuck.</p>
      @else
        <ul>@for(Overview.Worry worry : worries)<li><a href="${worry.address()}">${worry.text()}</a></li>@endfor</ul>
      @endif
    </div>
    <div class="figures">
      <a href="/jobs?state=running"><strong>${overview.running()}</strong> running</a>
      <a href="/jobs?state=queued"><strong>${Overview.counted(overview.queued())}</strong> queued</a>
      <a href="/jobs?state=held"><strong>${Overview.counted(overview.held())}</strong> held</a>
    </div>
  </section>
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
              <p class="faint">${job.startedBy()} · priority ${job.priority()}${job.start().equals("Q") ? "" : " · port " + job.start()}${job.afterJob() == null ? "" : " · after job " + job.afterJob()}</p>
            </div>
            <div class="row">@template.jobs.controls(frame, job)</div>
          </li>
        @endfor
      </ol>
    </section>
    <section id="failures" class="card">
      <h2>Failures</h2>
      @if(overview.failures().isEmpty())<p class="empty">None in the last 24 hours.</p>@endif
      <ul class="items">
        @for(JobView job : overview.failures())
          <li id="failed-${job.id()}">
            <div>
              <a href="/jobs/${job.id()}"><span class="id">${job.id()}</span> ${job.title()}</a> <span class="faint">${frame.time(job.endedAt())}</span>
              <p class="cause clipped">${Show.sentence(job.message())}</p>
            </div>
            <div class="row">@template.jobs.controls(frame, job)</div>
          </li>
        @endfor
      </ul>
    </section>
    <section id="printers" class="card">
      <h2>Printers</h2>
      <ul class="items">@for(var printer : overview.printers())@template.spool.printer(frame, printer, false)@endfor</ul>
    </section>
    <section id="coming" class="card">
      <h2>Coming schedules</h2>
      @if(overview.coming().isEmpty())<p class="empty">Nothing is planned.</p>@endif
      <ol class="items">
        @for(ScheduleView schedule : overview.coming())
          <li>
            <div><a href="/schedules/${Show.inAddress(schedule.name())}">${schedule.name()}</a><p class="faint">${frame.time(schedule.nextAt())}</p></div>
            @if(schedule.lastRun() != null)<span class="faint">last run @template.parts.state(schedule.lastRun().state())</span>@endif
          </li>
        @endfor
      </ol>
    </section>
  </div>
</div>
`)
