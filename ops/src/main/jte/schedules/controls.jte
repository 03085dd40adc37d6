@param rapgen.ops.api.ScheduleRoutes.ScheduleView schedule
!{var api = "/api/schedules/" + rapgen.ops.html.Show.inAddress(schedule.name());}
@if(!schedule.state().equals("broken"))
  @template.parts.control(api + "/run", "Run now")
  @if(schedule.state().equals("paused"))
    @template.parts.control(api + "/resume", "Resume")
  @else
    @template.parts.control(api + "/pause", "Pause", "Pause " + schedule.name() + "? The times that pass meanwhile are not made up for.")
  @endif
@endif
