@import rapgen.ops.api.PortRoutes
@param rapgen.ops.html.Frame frame
@param PortRoutes.PortsView ports
<section id="ports">
  @for(var node : ports.nodes())
  <div id="node-${node.name()}" class="heading minor">
    <h2>Phantom ports${ports.nodes().size() > 1 ? " of " + node.name() : ""}</h2>
    @if(frame.operatesAll())
      !{gg.jte.Content which = @`<input type="hidden" name="node" value="${node.name()}">`;}
      <div class="row">
        <form class="row" data-api="/api/ports/count">${which}<input name="count" type="number" min="1" max="256" value="${node.ports()}" aria-label="Number of ports" required><button>Set</button></form>
        <form data-api="/api/ports/${node.draining() ? "resume" : "drain"}">${which}<button class="${node.draining() ? "primary" : null}">${node.draining() ? "End the drain" : "Drain"}</button></form>
      </div>
    @endif
  </div>
  <ul class="ports">
    @for(PortRoutes.PortView port : ports.items().stream().filter(port -> port.node().equals(node.name())).toList())
      <li id="port-${port.number()}" class="card port ${port.state()}">
        <div class="row">
          <h3>Port ${port.number()}</h3>
          @template.parts.state(port.state())
          <div class="row end">
            @if(port.jobId() != null && frame.operates(port.code()))
              @template.parts.control("/api/jobs/" + port.jobId() + "/cancel", "Cancel", "Cancel job " + port.jobId() + ", " + port.title() + "? Its work so far is lost.", "danger")
            @endif
            @if(frame.operatesAll() && !port.state().equals("leaving"))
              !{boolean paused = port.state().startsWith("paus");}
              @template.parts.control("/api/ports/" + port.number() + (paused ? "/resume" : "/pause"), paused ? "Resume" : "Pause")
            @endif
          </div>
        </div>
        @if(port.jobId() != null)
          <p><a href="/jobs/${port.jobId()}"><span class="id">${port.jobId()}</span> ${port.title()}</a> <span class="faint">${frame.took(port.startedAt(), null)}</span></p>
          @if(port.progress() != null)@template.jobs.progress(port.progress())@endif
        @else
          <p class="faint">${port.state().equals("idle") ? "Free for the next job." : port.state().equals("paused") ? "It takes no jobs." : "It runs a job of another system."}</p>
        @endif
      </li>
    @endfor
  </ul>
  @endfor
</section>
