@import java.util.List
@import rapgen.config.code.FunctionCode
@import rapgen.designer.editing.Uses
@import rapgen.definition.report.StartDatum
@import rapgen.ops.designer.api.Addresses
@param rapgen.ops.html.Frame frame
@param rapgen.config.system.ReportSystem system
@param rapgen.designer.editing.HomeContents.ReportLine report
@param String path
@param List<Uses.Use> uses
@param List<String> selectors
@param List<StartDatum> startData
@param int free
@param List<rapgen.config.printer.Printer> printers
@param rapgen.ops.designer.pages.SendingOffer sending
!{String api = "/api/design/systems/" + system.number() + "/reports/" + report.code().report();}
@template.frame(frame = frame, title = "Report " + report.code(), script = "design/send", content = @`
  @template.design.trail(new rapgen.designer.drafts.DefinitionPath(path))
  <div class="heading">
    <h1><span class="id">${report.code().toString()}</span> ${report.name()}</h1>
    <div class="row">
      <a class="button" href="${Addresses.editor(path)}">Amend</a>
      <a class="button" href="${Addresses.printout(path)}">Print the definition</a>
      <a class="button" href="/function/${report.code().toString()}">Start</a>
    </div>
  </div>
  @if(!report.fault().isEmpty())<p class="fault message">${report.fault()}</p>@endif
  <section class="card" id="uses">
    <h2>Used by</h2>
    @if(uses.isEmpty())<p class="empty">It is in no selector and on no schedule.</p>@endif
    <ul class="items">
      @for(Uses.Use use : uses)
        <li>
          <div><span class="id">${use.path()}</span> <span class="faint">${use.how()}</span></div>
          <form class="row" data-send="${api}/withdraw" data-confirm="Take the report out of ${use.path()}?"><input type="hidden" name="path" value="${use.path()}">@if(frame.administers())<a class="button" href="${Addresses.editor(use.path())}">Edit</a>@endif<button>Take out</button></form>
        </li>
      @endfor
    </ul>
  </section>
  @template.design.send(frame = frame, api = api, page = Addresses.report(report.code()), offer = sending, startData = startData)
  <div class="columns">
    <form id="insert" class="card stack" data-send="${api}/selector">
      <h2>Insert in a selector</h2>
      <label>Selector: one that is there, or a new name <input name="selector" list="selectors" autocomplete="off" required></label>
      <datalist id="selectors">@for(String name : selectors)<option value="${name}"></option>@endfor</datalist>
      <label>The entry's text <input name="text" value="${report.name()}" required></label>
      <label>When it is chosen <select name="runmod"><option value="0">Ask START</option><option value="1">Start on the system's port</option><option value="2">Queue it</option></select></label>
      <details>
        <summary>More</summary>
        <div class="grid">
          <label>Its starter may cancel it <select name="abort"><option value="">Yes</option><option value="false">No</option></select></label>
          <label>TAMOS system (param1) <input name="param1"></label>
          <label>Password <input name="entryPassword" type="password" autocomplete="new-password"></label>
        </div>
      </details>
      <button>Insert</button>
    </form>
    <form id="schedule" class="card stack" data-send="${api}/schedule">
      <h2>Print it on a schedule</h2>
      <label>Schedule: a new name, or only the name of one that is there <input name="name" autocomplete="off" required></label>
      <label>When: minute, hour, day, month, weekday <input name="cron" list="times" placeholder="30 2 * * 1-5" autocomplete="off"></label>
      <datalist id="times"><option value="0 6 * * *">Daily at 06:00</option><option value="30 2 * * 1-5">Monday to Friday at 02:30</option><option value="0 7 * * 1">Mondays at 07:00</option><option value="0 22 L * *">The month's last day at 22:00</option></datalist>
      <label>As-of date <select name="as-of"><option value="">The day itself</option><option value="yesterday">The day before</option><option value="last-month-end">The end of the month before</option></select></label>
      <label>Printer <select name="printer"><option value="">As the report says</option>@for(var printer : printers)<option>${printer.name()}</option>@endfor</select></label>
      @for(StartDatum datum : startData)<label>${datum.variable().title()} <input name="data.${datum.variable().name()}"></label>@endfor
      <details>
        <summary>More</summary>
        <div class="grid">
          <label>Or every <input name="every" placeholder="15m"></label>
          <label>Or when a file arrives <input name="on-arrival" placeholder="0/in/orders-*.csv"></label>
          <label>Wait for its input until <input name="wait-for.until" placeholder="05:00 or 3h"></label>
          <label>Input no older than <input name="wait-for.newer-than" placeholder="12h"></label>
          <label>Tries after a failure <input name="retry.times" inputmode="numeric" placeholder="3"></label>
          <label>Pause before each <input name="retry.after" placeholder="5m"></label>
          <label>Deadline <input name="deadline" placeholder="06:00 or 2h"></label>
          <label>After downtime <select name="missed"><option value="">Run the latest time</option><option value="all">Run every time</option><option value="skip">Run none</option></select></label>
          <label>Time zone @template.parts.zones(name = "zone", chosen = "", none = "The server's")</label>
          <label>Holidays of <input name="holidays" placeholder="DK"></label>
          <label>On a holiday <select name="on-holiday"><option value="">Skip</option><option value="next">Next working day</option><option value="previous">Working day before</option></select></label>
          <label>With no records <select name="if-empty"><option value="">As the report says</option><option value="skip">Send nothing</option><option value="send">Send it</option></select></label>
          <label>TAMOS system (param1) <input name="param1"></label>
        </div>
      </details>
      <button>Schedule</button>
    </form>
  </div>
  <section class="card" id="copy">
    <h2>Copy or delete</h2>
    <div class="toolbar">
      <form class="row filters" data-send="/api/design/copy">
        <input type="hidden" name="path" value="${path}">
        <label>To system <input name="system" type="number" min="0" max="99" value="${system.number()}" required></label>
        <label>As number <input name="to" type="number" min="1" max="99" value="${free}" required></label>
        <label>New name <input name="name" placeholder="${report.name()}"></label>
        <button>Copy</button>
      </form>
      <form data-send="/api/design/delete" data-confirm="Delete report ${report.code().toString()}?"><input type="hidden" name="path" value="${path}"><button class="danger">Delete</button></form>
    </div>
  </section>
`)
