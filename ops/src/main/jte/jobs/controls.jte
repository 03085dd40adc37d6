@param rapgen.ops.html.Frame frame
@param rapgen.ops.api.JobView job
!{var api = "/api/jobs/" + job.id(); boolean operates = frame.operates(job.code());}
@if(operates && job.state().equals("queued"))@template.parts.control(api + "/hold", "Hold")@endif
@if(operates && job.state().equals("held"))@template.parts.control(api + "/release", "Release")@endif
@if(job.endedAt() == null && (operates || job.abortable()))
  @template.parts.control(api + "/cancel", "Cancel", "Cancel job " + job.id() + ", " + job.title() + "? It will make no output.", "danger")
@endif
@if(job.state().matches("failed|cancelled"))@template.parts.control(api + "/retry", "Retry")@endif
