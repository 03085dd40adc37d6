@import java.time.Duration
@import rapgen.ops.api.JobRoutes
@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param rapgen.ops.api.JobView job
@param java.util.List<rapgen.ops.api.SpoolView> files
@param java.util.List<String> definitions
@param boolean moreFiles
@param java.util.List<JobRoutes.LogLine> log
!{var given = job.parameters();}
@template.frame(frame = frame, title = "Job " + job.id(), content = @`
<div id="job" data-live>
  <div class="heading">
    <h1><span class="id">${job.id()}</span> ${job.title()} @template.parts.state(job.state()) @template.parts.delivery(job.delivery(), job.deliveryCounts())</h1>
    <div class="row">
      @if(job.spoolId() != null)<a class="button primary" href="/spool/${job.spoolId()}">Read ${Show.count(job.progress().pages(), "page")}</a>@endif
      @if(job.state().matches("queued|held") && frame.operates(job.code()))
        <form id="priority" class="row" data-api="/api/jobs/${job.id()}/priority">
          <input name="priority" type="number" min="0" max="99" value="${job.priority()}" aria-label="Priority, 0 first and 99 last" required><button>Set priority</button>
        </form>
      @endif
      @template.jobs.controls(frame, job)
      </div>
  </div>
  @if(job.state().equals("failed"))
    <div class="fault">
      <p class="message">${Show.sentence(job.message())}</p>
      @if(!definitions.isEmpty())<p id="definitions">Open @for(String path : definitions)<a class="id" href="${rapgen.ops.designer.api.Addresses.editor(path)}">${path}</a> @endfor</p>@endif
    </div>
  @endif
  @if(!job.changedDefinitions().isEmpty())<p id="changed" class="warning">Changed since this job was queued: ${String.join(", ", job.changedDefinitions())}.</p>@endif
  @if(job.retryAt() != null)<p id="next-try" class="warning message">It is tried again at ${frame.time(job.retryAt())}. ${Show.sentence(job.message())}</p>@endif
  @for(String warning : job.warnings())
    @if(!job.state().equals("failed") || !job.message().contains(warning))<p class="warning message">${Show.sentence(warning)}</p>@endif
  @endfor
  @if(job.spoolId() != null)@template.jobs.delivery(frame, job, files, moreFiles)@endif
  <div class="columns">
    <section class="card">
      <h2>Run</h2>
      @if(job.state().equals("running") && job.progress() != null)@template.jobs.progress(job.progress())@endif
      <dl>
        <dt>Started by</dt><dd>${job.startedBy()}</dd>
        <dt>Queued</dt><dd>${frame.time(job.queuedAt())}</dd>
        @if(job.afterJob() != null)<dt>Waits for</dt><dd><a href="/jobs/${job.afterJob()}">job ${job.afterJob()}</a></dd>@endif
        @if(job.port() != null)<dt>Started</dt><dd>${frame.time(job.startedAt())}, on port ${job.port()}${job.attempts() > 1 ? ", attempt " + job.attempts() : ""}</dd>@endif
        @if(job.endedAt() != null)<dt>Ended</dt><dd>${frame.time(job.endedAt())}</dd>@endif
        @if(job.endedAt() != null && job.progress() != null)<dt>Records</dt><dd>${Show.number(job.progress().read())} read, ${Show.number(job.progress().selected())} selected</dd>@endif
        @for(var pass : job.passMillis().entrySet())<dt>${Show.sentence(pass.getKey() + " pass")}</dt><dd>${Show.duration(Duration.ofMillis(pass.getValue()))}</dd>@endfor
      </dl>
    </section>
    <section class="card">
      <h2>Start parameters</h2>
      <dl>
        <dt>Code</dt><dd><a href="/jobs?code=${job.code()}"><code>${job.code()}</code></a></dd>
        <dt>Start</dt><dd>${job.start().equals("Q") ? "Q, any port" : "Port " + job.start()}, priority ${job.priority()}</dd>
        <dt>Today</dt><dd>${given.dates().today()}</dd>
        <dt>As of</dt><dd>${given.dates().asOf()}</dd>
        <dt>Lowest level</dt><dd>${given.level() == null ? "As the report says" : given.level().toString()}</dd>
        @if(given.keys().index() != null)<dt>Index</dt><dd>${given.keys().index()}</dd>@endif
        @if(given.keys().from() != null)<dt>From key</dt><dd>${given.keys().from()}</dd>@endif
        @if(given.keys().to() != null)<dt>To key</dt><dd>${given.keys().to()}</dd>@endif
        @if(given.names().param1() != null)<dt>Parameter 1</dt><dd>${given.names().param1()}</dd>@endif
        @if(given.names().param2() != null)<dt>Parameter 2</dt><dd>${given.names().param2()}</dd>@endif
        @if(given.data() != null)@for(var datum : given.data().entrySet())<dt>${datum.getKey()}</dt><dd>${datum.getValue()}</dd>@endfor@endif
        <dt>Printer</dt><dd>${job.printer()}${given.output().copies() == null || given.output().copies() == 1 ? "" : ", " + given.output().copies() + " copies"}</dd>
      </dl>
    </section>
  </div>
  @if(!job.inputs().isEmpty())
    <section id="inputs" class="card flush">
      <h2>Input</h2>
      <table class="stacking">
        <thead><tr><th>File</th><th>Changed</th><th class="figure">Size</th><th class="figure">Records</th></tr></thead>
        <tbody>
        @for(var input : job.inputs())
          <tr>
            <td><code>${input.shortname()}</code> ${input.name()}</td>
            <td class="time" data-label="Changed">${frame.time(input.modifiedAt())}</td>
            <td class="figure" data-label="Size">${input.bytes() == null ? "" : Show.size(input.bytes())}</td>
            <td class="figure" data-label="Records">@if(input.records() == null)<span class="faint">not counted</span>@else${Show.number(input.records())}@endif</td>
          </tr>
        @endfor
        </tbody>
      </table>
    </section>
  @endif
  <section class="card">
    <h2>Log</h2>
    <dl class="log">@for(JobRoutes.LogLine line : log)<dt>${frame.time(line.at())}</dt><dd>${line.text()}</dd>@endfor</dl>
  </section>
</div>
`)
