@import rapgen.ops.api.ScheduleView
@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param java.util.List<ScheduleView> schedules
@template.frame(frame = frame, title = "Schedules", content = @`
  <div class="heading"><h1>Schedules</h1></div>
  <section id="schedules" class="card flush" data-live aria-label="Schedules">
    @if(schedules.isEmpty())
      <p class="empty">There are no schedules. Each is a file in the home's <code>schedules</code> folder.</p>
    @else
      <table class="stacking">
        <thead><tr><th>Schedule</th><th>Times</th><th>Next</th><th>Last run</th><th><span class="unseen">Controls</span></th></tr></thead>
        <tbody>
        @for(ScheduleView schedule : schedules)
          <tr id="schedule-${schedule.name()}">
            <td>
              <a href="/schedules/${Show.inAddress(schedule.name())}">${schedule.name()}</a>
              <p class="faint clipped">${String.join(", ", schedule.reports())}</p>
              @if(schedule.problem() != null)<p class="fault message">${schedule.problem()}</p>@endif
            </td>
            <td>${Show.sentence(schedule.inWords())}</td>
            <td class="time" data-label="Next">@if(schedule.nextAt() == null)@template.parts.state(schedule.state())@else${frame.time(schedule.nextAt())}@endif</td>
            <td>@if(schedule.lastRun() == null)<span class="faint">No run yet</span>@else@template.schedules.result(schedule.lastRun()) <span class="time">${frame.time(schedule.lastRun().plannedAt())}</span>@endif</td>
            <td><div class="row end">@template.schedules.controls(schedule)</div></td>
          </tr>
        @endfor
        </tbody>
      </table>
    @endif
  </section>
`)
