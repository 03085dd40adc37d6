@import rapgen.ops.api.ScheduleRoutes
@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param ScheduleRoutes.ScheduleView schedule
@param java.util.List<java.time.Instant> coming
@param rapgen.spool.store.Slice<ScheduleRoutes.RunView> runs
@template.frame(frame = frame, title = "Schedule " + schedule.name(), content = @`
<div id="schedule" data-live>
  <div class="heading">
    <h1>${schedule.name()} @template.parts.state(schedule.state())</h1>
    <div class="row">@template.schedules.controls(schedule)</div>
  </div>
  @if(schedule.problem() != null)<p class="fault message">${schedule.problem()}</p>@endif
  <div class="columns">
    <section class="card">
      <h2>Schedule</h2>
      <dl>
        <dt>Runs</dt><dd><code>${String.join(" ", schedule.run())}</code></dd>
        <dt>Times</dt><dd>${schedule.times()} <span class="faint">${schedule.zone()}</span></dd>
        <dt>Last success</dt><dd>${schedule.lastSuccessAt() == null ? "None yet" : frame.time(schedule.lastSuccessAt())}</dd>
      </dl>
    </section>
    <section class="card">
      <h2>Next times</h2>
      @if(coming.isEmpty())<p class="empty">None is planned.</p>@else<ol class="times">@for(var time : coming)<li>${frame.time(time)}</li>@endfor</ol>@endif
    </section>
  </div>
  <section class="card flush">
    <h2>Runs</h2>
    @if(runs.items().isEmpty())
      <p class="empty">It has not run yet.</p>
    @else
      <table class="stacking">
        <thead><tr><th>Planned</th><th>Result</th><th>Jobs</th><th>Note</th></tr></thead>
        <tbody>
        @for(ScheduleRoutes.RunView run : runs.items())
          <tr id="run-${run.id()}">
            <td class="time">${frame.time(run.plannedAt())}</td>
            <td>@template.parts.state(run.state()) @template.parts.delivery(run.delivery(), run.deliveryCounts())</td>
            <td>@for(long id : run.jobIds())<a class="id" href="/jobs/${id}">${id}</a> @endfor</td>
            <td class="faint">${Show.sentence(run.message())} ${run.deliveryReason()}</td>
          </tr>
        @endfor
        </tbody>
      </table>
    @endif
    @template.parts.paging(frame, runs.next())
  </section>
</div>
`)
