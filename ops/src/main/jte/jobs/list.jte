@import rapgen.ops.api.JobView
@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param rapgen.jdbc.Slice<JobView> jobs
@template.frame(frame = frame, title = "Jobs", content = @`
  <div class="heading">
    <h1>Jobs</h1>
    <form class="row filters" action="/jobs" role="search">
      @template.parts.states(frame, java.util.List.of("queued", "held", "running", "done", "failed", "cancelled"))
      <label>Delivery
        <select name="delivery">
          <option value="">any</option>
          @for(String delivery : java.util.List.of("pending", "delivered", "undelivered", "none"))<option selected="${delivery.equals(frame.asked("delivery"))}">${delivery}</option>@endfor
        </select>
      </label>
      @template.parts.search(frame)
      <label>Code <input name="code" size="8" value="${frame.asked("code")}" pattern="[0-9]{6}" title="Six digits, such as 096301" inputmode="numeric"></label>
      @if(frame.operates())<label>Started by <input name="startedBy" size="14" value="${frame.asked("startedBy")}"></label>@endif
      <button>Filter</button>
    </form>
  </div>
  <section id="jobs" class="card flush" data-live aria-label="Jobs">
    @if(jobs.items().isEmpty())
      <p class="empty">No jobs here. Start a report in the <a href="/selector">selector</a>.</p>
    @else
      <table>
        <thead><tr><th>Job</th><th>State</th><th class="roomy">Started by</th><th class="roomy">Queued</th><th class="roomy figure">Took</th><th>Outcome</th></tr></thead>
        <tbody>
        @for(JobView job : jobs.items())
          <tr id="job-${job.id()}">
            <td><a href="/jobs/${job.id()}"><span class="id">${job.id()}</span> ${job.title()}</a> <code class="roomy">${job.code()}</code></td>
            <td><span class="state ${job.state()}">${job.state()}</span> @template.parts.delivery(job.delivery(), job.deliveryCounts())</td>
            <td class="roomy">${job.startedBy()}</td>
            <td class="roomy time">${frame.time(job.queuedAt())}</td>
            <td class="roomy figure">${job.state().equals("queued") || job.state().equals("held") ? "" : frame.took(job.startedAt(), job.endedAt())}</td>
            <td class="outcome">
              @if(job.spoolId() != null)
                <a href="/spool/${job.spoolId()}">${Show.count(job.progress().pages(), "page")}</a>
                @if(!job.warnings().isEmpty())<span class="state held">${Show.count(job.warnings().size(), "warning")}</span>@endif
              @elseif(job.state().equals("running") && job.progress() != null)
                <span class="faint">${job.progress().pass()} pass, port ${job.port()}</span>
              @else
                <span class="faint clipped">${job.afterJob() != null ? "After job " + job.afterJob() : Show.sentence(job.message())}</span>
              @endif
            </td>
          </tr>
        @endfor
        </tbody>
      </table>
    @endif
    @template.parts.paging(frame, jobs.next())
  </section>
`)
