@import java.util.Map
@import rapgen.ops.api.RunView
@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param rapgen.ops.api.ScheduleView schedule
@param java.util.List<java.time.Instant> coming
@param java.util.List<rapgen.scheduler.timetable.Holidays.Day> holidays
@param rapgen.ops.pages.RunGrid grid
@param rapgen.jdbc.Slice<RunView> runs
!{String api = "/api/schedules/" + Show.inAddress(schedule.name()); String zone = schedule.zone();}
@template.frame(frame = frame, title = "Schedule " + schedule.name(), content = @`
<div id="schedule" data-live>
  <div class="heading">
    <h1>${schedule.name()} @template.parts.state(schedule.state())</h1>
    <div class="row">@template.schedules.edit(frame, schedule)@template.schedules.controls(schedule)</div>
  </div>
  @if(schedule.problem() != null)<p class="fault message">${schedule.problem()}</p>@endif
  <div class="columns">
    <section class="card">
      <h2>Schedule</h2>
      <dl>
        <dt>Runs</dt><dd>@for(int at = 0; at < schedule.run().size(); at++)<p>${schedule.reports().get(at)} <code>${schedule.run().get(at)}</code></p>@endfor</dd>
        <dt>When</dt><dd>${Show.sentence(schedule.inWords())}</dd>
        <dt>Last success</dt><dd>${schedule.lastSuccessAt() == null ? "None yet" : frame.time(schedule.lastSuccessAt(), zone)}</dd>
      </dl>
      @if(zone != null && !schedule.onArrival())
        <form id="backfill" class="row filters" data-api="${api}/run" data-confirm="Run ${schedule.name()} once for each planned time on these days? Its output is delivered as usual.">
          <label>Earlier days, from <input type="date" name="from" required></label>
          <label>to <input type="date" name="to"></label>
          <button>Run them</button>
        </form>
      @endif
    </section>
    <section class="card">
      <h2>Next times</h2>
      @if(coming.isEmpty())<p class="empty">${schedule.onArrival() ? "It runs when a file arrives." : "None is planned."}</p>@else<ol class="times">@for(var time : coming)<li>${frame.time(time, zone)}</li>@endfor</ol>@endif
      @if(!holidays.isEmpty())
        <details id="holidays">
          <summary>${Show.count(holidays.size(), "holiday")} in the coming year</summary>
          <dl>@for(var day : holidays)<dt>${day.date().toString()}</dt><dd>${day.name()}</dd>@endfor</dl>
          <p class="faint">If one is missing, add its date to <code>holidays</code>. If one is wrong, add it to <code>working-days</code>.</p>
        </details>
      @endif
    </section>
  </div>
  @if(!grid.bars().isEmpty())@template.schedules.grid(frame, grid, zone)@endif
  <section id="runs" class="card flush">
    <h2>Runs</h2>
    @if(runs.items().isEmpty())
      <p class="empty">It has not run yet.</p>
    @else
      <table class="stacking">
        <thead><tr><th>Planned</th><th>Result</th><th>Took</th><th>Jobs</th><th>Note</th><th><span class="unseen">Controls</span></th></tr></thead>
        <tbody>
        @for(RunView run : runs.items())
          <tr id="run-${run.id()}">
            <td class="time">${frame.time(run.plannedAt(), zone)}</td>
            <td>@template.schedules.result(run)</td>
            <td class="time" data-label="Took">${frame.took(run.startedAt(), run.endedAt())}</td>
            <td data-label="Jobs">@for(long id : run.jobIds())<a class="id" href="/jobs/${id}">${id}</a> @endfor</td>
            <td class="faint message">${Show.joined(run.file(), Show.sentence(run.message()), run.deliveryReason())}</td>
            <td>
              <div class="row end">
                @if(run.state().equals("waiting"))
                  @template.parts.control(api = api + "/retry", label = "Start now", confirm = "Start this run without waiting for its input? It reads the files as they are.", body = Map.of("run", run.id(), "force", true))
                  @template.parts.control(api = api + "/cancel", label = "Cancel", confirm = "Cancel this run? It will make no output.", style = "danger", body = Map.of("run", run.id()))
                @elseif(run.startedAt() == null)
                  @template.parts.control(api = api + "/retry", label = "Run it", confirm = "Run " + schedule.name() + " for that time, with its own dates?", body = Map.of("run", run.id()))
                @endif
              </div>
            </td>
          </tr>
        @endfor
        </tbody>
      </table>
    @endif
    @template.parts.paging(frame, runs.next())
  </section>
</div>
`)
