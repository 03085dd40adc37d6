@import java.util.List
@import rapgen.config.code.FunctionCode
@import rapgen.config.printer.Printer
@import rapgen.designer.editing.HomeContents
@import rapgen.ops.designer.api.Addresses
@import rapgen.ops.html.Show
@import rapgen.ops.users.Role
@param rapgen.ops.html.Frame frame
@param List<HomeContents.SystemLine> systems
@param List<Printer> printers
@param List<Integer> freeUnits
@param List<rapgen.problem.Problem> faults
@param List<String> selectors
@param List<String> schedules
@param List<String> styles
@param List<String> styleFiles
!{String missing = frame.asked("missing").matches("[0-9]{2}") ? frame.asked("missing") : "";}
@template.frame(frame = frame, title = "Design", script = "design/forms", content = @`
  <div class="heading">
    <div><h1>Design</h1><p class="faint">A system holds file definitions, and the reports that read them.</p></div>
    <div class="row">
      <a class="button" href="/design/data">Data files</a>
      @if(frame.administers())<a class="button" href="/design/texts">Language texts</a>@endif
    </div>
  </div>
  @if(!missing.isEmpty())<p class="warning">There is no system ${missing} yet. An administrator can add it here.</p>@endif
  <section class="card" id="systems">
    <h2>Systems</h2>
    @if(systems.isEmpty())<p class="empty">There is no system yet.</p>@endif
    <ul class="items">
      @for(HomeContents.SystemLine line : systems)
        !{String number = FunctionCode.twoDigits(line.number());}
        <li id="system-${number}">
          <div>
            <a href="${Addresses.system(line.number())}"><span class="id">${number}</span> ${line.name()}</a>
            @if(line.fault().isEmpty())<span class="faint">${Show.count(line.reports(), "report")}</span>@else<p class="cause">${line.fault()}</p>@endif
          </div>
          @if(frame.user().has(Role.ADMINISTRATOR, line.number()))
            <form class="row" data-send="/api/design/systems/${number}/delete" data-confirm="Delete system ${number} with all its file definitions and reports? Data files stay.">
              <input type="hidden" name="confirm" value="${number}">
              <a class="button" href="${Addresses.editor("systems/" + number + "/system.yaml")}">Parameters</a>
              <button class="danger">Delete</button>
            </form>
          @endif
        </li>
      @endfor
    </ul>
    @if(frame.user().hasSomewhere(Role.ADMINISTRATOR))
      <form id="new-system" class="row filters" data-send="/api/design/systems">
        <label>Number <input name="number" type="number" min="0" max="99" value="${missing.isEmpty() ? FunctionCode.twoDigits(systems.isEmpty() ? 1 : Math.min(99, systems.get(systems.size() - 1).number() + 1)) : missing}" required></label>
        <label>Name <input name="name" required></label>
        @if(!systems.isEmpty())
          <label>Contents <select name="from"><option value="">Empty</option>@for(HomeContents.SystemLine line : systems)<option value="${line.number()}">Copy of ${FunctionCode.twoDigits(line.number())}</option>@endfor</select></label>
        @endif
        @if(!freeUnits.isEmpty())
          <label>Its data files <select name="unit"><option value="">Shared with other systems</option>@for(int unit : freeUnits)<option value="${unit}">Private, in unit ${unit}</option>@endfor</select></label>
        @endif
        <button class="primary">Add system</button>
      </form>
    @endif
  </section>
  @if(frame.administers())
    @template.design.styles(paths = styles, files = styleFiles)
    <section class="card" id="printer-table">
      <div class="heading minor"><h2>Printers</h2><a class="button" href="${Addresses.editor("printers.yaml")}">Change the table</a></div>
      @for(var fault : faults)<p class="fault message">${fault.toString()}</p>@endfor
      <ul class="items">
        @for(Printer printer : printers)
          <li>
            <div><span class="id">${printer.name()}</span> <span class="faint">Positions ${printer.form().start()} to ${printer.form().end()}, ${printer.form().lines()} lines${printer.route() == null ? "; stays in the spool" : ""}</span></div>
            <form data-api="/api/printers/${Show.inAddress(printer.name())}/test" data-done="The test page is in the spool."><button>Test page</button></form>
          </li>
        @endfor
      </ul>
    </section>
    <div class="columns">
      @template.design.definitions(heading = "Selectors", paths = selectors)
      @template.design.definitions(heading = "Schedules", paths = schedules)
    </div>
  @endif
`)
