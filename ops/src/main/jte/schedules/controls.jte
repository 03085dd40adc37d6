@param rapgen.ops.api.ScheduleView schedule
!{var api = "/api/schedules/" + rapgen.ops.html.Show.inAddress(schedule.name());}
@if(!schedule.state().equals("broken"))
  @if(!schedule.onArrival())@template.parts.control(api + "/run", "Run now")@endif
  @if(schedule.state().equals("paused"))
    @template.parts.control(api + "/resume", "Resume")
  @else
    @template.parts.control(api + "/pause", "Pause", "Pause " + schedule.name() + (schedule.onArrival() ? "? Files that arrive meanwhile get their runs when it is resumed." : "? The times that pass meanwhile are not made up for."))
  @endif
@endif
