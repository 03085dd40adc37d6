@import rapgen.definition.report.StartDatum
@import rapgen.ops.designer.api.SendingDays
@param rapgen.ops.html.Frame frame
@param String api
@param String page
@param rapgen.ops.designer.pages.SendingOffer offer
@param java.util.List<StartDatum> startData
<form id="send" class="card stack" data-send="${api}/send">
  <h2>Send this report</h2>
  @if(!offer.hasMailServer())
    <p class="warning">There is no mail server yet. @if(frame.administers())<a href="/settings?back=${page}">Set up mail</a> first.@else Ask an administrator to set one.@endif</p>
  @endif
  <label>To <input name="to" inputmode="email" placeholder="ann@example.org, bo@example.org" required></label>
  <div class="grid">
    <label>As <select name="format">
      <option value="pdf">PDF</option>
      <option value="report">In the mail itself, and as PDF</option>
      <option value="xlsx">Excel workbook</option>
      <option value="csv">CSV</option>
      <option value="html">Web page</option>
    </select></label>
    <label>On <select name="days">@for(SendingDays days : SendingDays.values())<option value="${days.word()}">${days.text()}</option>@endfor</select></label>
    <label>At <input name="time" type="time" value="07:00" required></label>
  </div>
  <p id="coming" class="faint" role="status"></p>
  @for(StartDatum datum : startData)<label>${datum.variable().title()} <input name="data.${datum.variable().name()}"></label>@endfor
  <details>
    <summary>More</summary>
    <div class="grid broad">
      <label>Subject <input name="subject" placeholder="The report's name"></label>
      <label>Message <input name="message"></label>
      <label>Style <select name="style"><option value="">The report's own</option>@for(String style : offer.styles())<option selected="${!offer.styled() && style.equals("typeset")}">${style}</option>@endfor</select></label>
      <label>As-of date <select name="as-of"><option value="">The day itself</option><option value="yesterday">The day before</option><option value="last-month-end">The end of the month before</option></select></label>
      <label>With no records <select name="if-empty"><option value="">As the report says</option><option value="skip">Send nothing</option><option value="send">Send it</option></select></label>
      <label>Time zone @template.parts.zones(name = "zone", chosen = frame.zone())</label>
    </div>
  </details>
  <div class="toolbar">
    <button class="primary">Schedule it</button>
    <div class="row filters">
      <label>Your own address <input name="me" inputmode="email" autocomplete="email"></label>
      <button type="button" id="send-test">Send me a test</button>
    </div>
  </div>
</form>
