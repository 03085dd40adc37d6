<%-- Each schedule's last run. --%>
@import rapgen.ops.api.ScheduleView
@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param java.util.List<ScheduleView> schedules
<section id="night" class="card flush">
  <h2>The last run of each schedule</h2>
  <table class="stacking">
    <thead><tr><th>Schedule</th><th>Planned</th><th>Result</th><th>Ended</th><th>Deadline</th><th>Next</th></tr></thead>
    <tbody>
    @for(ScheduleView schedule : schedules)
      !{var run = schedule.lastRun();}
      <tr id="night-${schedule.name()}">
        <td><a href="/schedules/${Show.inAddress(schedule.name())}">${schedule.name()}</a><p class="faint clipped">${String.join(", ", schedule.reports())}</p></td>
        @if(run == null)
          <td colspan="4" class="faint">It has not run yet.</td>
        @else
          <td class="time" data-label="Planned">${frame.time(run.plannedAt())}</td>
          <td class="outcome">@template.schedules.result(run)@if(!run.state().equals("done"))<p class="faint clipped">${Show.sentence(run.message())}</p>@endif</td>
          <td class="time" data-label="Ended">${frame.time(run.endedAt())}</td>
          <td class="time" data-label="Deadline">${frame.time(run.deadlineAt())}</td>
        @endif
        <td class="time" data-label="Next">@if(!schedule.state().equals("active"))@template.parts.state(schedule.state())@elseif(schedule.onArrival())When a file arrives@else${frame.time(schedule.nextAt())}@endif</td>
      </tr>
    @endfor
    </tbody>
  </table>
</section>
