@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param rapgen.ops.pages.RunGrid grid
@param String zone
<section id="grid" class="card">
  <div class="heading minor"><h2>The last ${grid.bars().size() == 1 ? "run" : grid.bars().size() + " runs"}</h2>@if(!grid.longest().isZero())<span class="faint">The longest took ${Show.duration(grid.longest())}</span>@endif</div>
  <ol class="bars">
    @for(var bar : grid.bars())
      !{var run = bar.run(); String told = frame.time(run.plannedAt(), zone) + ": " + bar.tone().replace('-', ' ') + (bar.took() == null ? "" : ", " + Show.duration(bar.took()));}
      <li id="bar-${run.id()}">
        <a class="${bar.tone()}" href="${run.jobIds().isEmpty() ? frame.with("after", run.id() + 1) + "#runs" : "/jobs/" + run.jobIds().get(0)}" title="${told}" aria-label="${told}">
          <svg aria-hidden="true"><rect y="${100 - bar.percent()}%" width="100%" height="${bar.percent()}%" rx="2"></rect></svg>
        </a>
      </li>
    @endfor
  </ol>
</section>
