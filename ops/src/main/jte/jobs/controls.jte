@param rapgen.ops.html.Frame frame
@param rapgen.ops.api.JobView job
!{var api = "/api/jobs/" + job.id(); boolean operates = frame.operates(job.code());}
@if(operates && job.state().equals("queued"))@template.parts.control(api + "/hold", "Hold")@endif
@if(operates && job.state().equals("held"))@template.parts.control(api + "/release", "Release")@endif
@if(job.endedAt() == null && (operates || job.abortable()))
  @template.parts.control(api + "/cancel", "Cancel", "Cancel job " + job.id() + ", " + job.title() + "? It will make no output.", "danger")
@endif
@if(job.retryAt() != null)@template.parts.control(api + "/retry", "Try now")@endif
@if(!job.changedDefinitions().isEmpty())
  @template.parts.control(api = api + "/retry", label = "Retry with today's definitions", style = "primary", body = java.util.Map.of("definitions", "current"))
  @template.parts.control(api + "/retry", "Retry as it was")
@elseif(job.state().matches("failed|cancelled"))
  @template.parts.control(api + "/retry", "Retry")
  @if(operates && job.follows() != null && job.attempts() == 0)
    @template.parts.control(api = api + "/retry", label = "Run it regardless", confirm = "Run job " + job.id() + " even if job " + job.follows() + " before it has not run? It may read old data.", body = java.util.Map.of("force", true))
  @endif
@endif
