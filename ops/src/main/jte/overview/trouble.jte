@import rapgen.ops.api.TroubleRoutes.TroubleView
@param rapgen.ops.html.Frame frame
@param TroubleView trouble
@param boolean withTick
!{var remedy = trouble.remedy(); boolean open = trouble.acknowledgedBy() == null;}
<li id="trouble-${trouble.id()}" class="trouble">
  @if(withTick)<input type="checkbox" name="${trouble.mayAcknowledge() ? "trouble" : null}" value="${trouble.id()}" disabled="${!trouble.mayAcknowledge()}" aria-label="${trouble.title()}">@endif
  <div>
    <a href="${trouble.link()}">${trouble.title()}</a> <span class="faint">${frame.time(trouble.at())}${open ? "" : " · acknowledged by " + trouble.acknowledgedBy()}</span>
    <p class="${open ? "cause" : "faint"} message clipped">${trouble.cause()}</p>
  </div>
  <div class="row">
    @if(remedy != null)
      <div class="remedy">@template.parts.control(api = remedy.route(), label = remedy.label(), confirm = remedy.confirm(), body = remedy.body())</div>
      @if(trouble.kind().equals("restored"))
        @template.parts.control("/api/restore/cancel", "Cancel all", "Cancel all the jobs and output that the restore holds? None of it is run or sent.", "danger")
      @endif
    @endif
    @if(open && trouble.mayAcknowledge())
      @template.parts.control(api = "/api/troubles/acknowledge", label = "Acknowledge", style = "quiet", body = java.util.Map.of("ids", java.util.List.of(trouble.id())))
    @endif
  </div>
</li>
