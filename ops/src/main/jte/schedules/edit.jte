@param rapgen.ops.html.Frame frame
@param rapgen.ops.api.ScheduleView schedule
@if(frame.administers())<a class="button" href="/design/schedule?name=${rapgen.ops.html.Show.inAddress(schedule.name())}">Edit</a>@endif
