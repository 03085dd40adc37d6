@import rapgen.ops.api.ScheduleView
@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param java.util.List<ScheduleView> schedules
@template.frame(frame = frame, title = "Schedules", content = @`
  <div class="heading">
    <h1>Schedules</h1>
    @if(frame.administers())
      <form id="new-schedule" class="row" action="/design/schedule">
        <input type="hidden" name="fresh" value="true">
        <input name="name" aria-label="Name of a new schedule" placeholder="month-end" pattern="[\p{L}\d][\p{L}\d._\-]{0,63}" title="Letters, digits, . - and _" autocomplete="off" required>
        <button class="primary">New schedule</button>
      </form>
    @endif
  </div>
  <section id="schedules" class="card flush" data-live aria-label="Schedules">
    @if(schedules.isEmpty())
      <p class="empty">There are no schedules. A designer makes one on a report's page, with "Send this report".</p>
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
            <td><div class="row end">@template.schedules.edit(frame, schedule)@template.schedules.controls(schedule)</div></td>
          </tr>
        @endfor
        </tbody>
      </table>
    @endif
  </section>
`)
