@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param rapgen.ops.api.PrinterRoutes.PrinterView printer
@param boolean whole
!{var api = "/api/printers/" + Show.inAddress(printer.name()); var files = "/spool?printer=" + Show.inAddress(printer.name());}
<li id="printer-${printer.name()}">
  <div>
    <a href="${files}">${printer.name()}</a> @template.parts.state(printer.state())
    <p class="faint">
      ${printer.to() == null ? "Output stays in the spool" : printer.to()}
      @if(whole && printer.form() != null) · form ${printer.form()}@endif
      @if(whole && printer.fallback() != null) · falls back to ${printer.fallback()}@endif
      @if(printer.waiting() > 0) · <a href="${files}&amp;state=waiting">${printer.waiting()} waiting</a>@endif
      @if(printer.held() > 0) · <a href="${files}&amp;state=held">${printer.held()} held</a>@endif
      @if(printer.failed() > 0) · <a href="${files}&amp;state=failed">${printer.failed()} failed</a>@endif
    </p>
    @if(printer.down())<p class="cause clipped">Since ${frame.time(printer.since())}: ${printer.reason()}</p>@endif
  </div>
  @if(frame.operatesAll())
    <div class="row">
      @if(whole && frame.administers() && printer.form() != null)<a class="button" href="/design/edit?path=printers.yaml&amp;printer=${Show.inAddress(printer.name())}">Edit</a>@endif
      @if(whole && printer.form() != null)<form data-api="${api}/test" data-go="/spool/{id}"><button>Test page</button></form>@endif
      @if(printer.state().equals("retrying"))@template.parts.control(api + "/resume", "Try now")@endif
      @if(printer.state().equals("paused"))@template.parts.control(api + "/resume", "Resume")@elseif(printer.to() != null)@template.parts.control(api + "/pause", "Pause")@endif
    </div>
  @endif
</li>
