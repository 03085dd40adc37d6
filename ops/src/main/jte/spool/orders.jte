<%-- What can be ordered for a spool file, besides reading it. --%>
@param rapgen.ops.html.Frame frame
@param rapgen.ops.api.SpoolView file
@param java.util.List<String> printers
@param boolean mail
!{var api = "/api/spool/" + file.id();}
!{gg.jte.Content choice = @`<select name="printer">@for(String printer : printers)<option selected="${printer.equals(file.printer())}">${printer}</option>@endfor</select>`;}
<div id="orders" class="orders" data-live>
  @if(mail && file.mayBeReleased() && frame.operates())
    <form id="address" class="row filters" data-api="${api}/address" data-done="It is on its way.">
      <label>Send to <input name="to" size="28" inputmode="email" placeholder="name@example.org" required></label><button class="primary">Send</button>
    </form>
  @endif
  @if(printers.isEmpty())
    <p class="faint">No printer has a destination, so output stays in the spool.</p>
  @else
    <form id="print" class="row filters" data-api="${api}/print" data-done="It is on its way to the printer.">
      <label>Printer ${choice}</label>
      <label>Pages <input name="pages" size="6" placeholder="all"></label>
      <label>Copies <input name="copies" type="number" min="1" max="99" value="1"></label>
      <button class="primary">Print</button>
    </form>
    @if(file.state().matches("waiting|held|failed"))
      <form id="move" class="row filters" data-api="${api}/move"><label>Move to ${choice}</label><button>Move</button></form>
    @endif
  @endif
  @if(file.state().matches("waiting|held"))
    <form id="copies" class="row filters" data-api="${api}/copies"><label>Copies to wait for <input name="copies" type="number" min="1" max="99" value="${file.copies()}" required></label><button>Set</button></form>
  @endif
  @if(file.state().matches("held|failed|cancelled") && frame.operates())
    <form id="resume" class="row filters" data-api="${api}/resume">
      <label>From page <input name="page" type="number" min="1" value="${file.delivery() == null ? 1 : Math.max(1, file.delivery().page())}" required></label>
      @if(file.copies() > 1)<label>of copy <input name="copy" type="number" min="1" max="${file.copies()}" value="1"></label>@endif
      <button>Resume</button>
    </form>
  @endif
  <details id="keeping">
    <summary>Keep or delete</summary>
    <div class="row filters">
      <form data-api="${api}/keep"><input type="hidden" name="keep" value="flag" data-flag="${String.valueOf(!file.kept())}"><button>${file.kept() ? "Stop keeping" : "Keep for good"}</button></form>
      <form class="row filters" data-api="${api}/expire" data-confirm="Delete spool file ${file.id()} on that day?"><label>Day <input name="at" type="date" required></label><button>Expire</button></form>
      <form data-api="${api}" data-method="DELETE" data-go="/spool" data-confirm="Delete spool file ${file.id()}? Its pages cannot be had again."><button class="danger">Delete</button></form>
    </div>
  </details>
</div>
