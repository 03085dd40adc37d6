<%-- What has become of a run. --%>
@param rapgen.ops.api.RunView run
@template.parts.state(run.state())
@template.parts.delivery(run.delivery(), run.deliveryCounts())
@if(run.warnings() > 0)<span class="state held">${rapgen.ops.html.Show.count(run.warnings(), "warning")}</span>@endif
@if(run.late())@template.parts.state("late")@endif
