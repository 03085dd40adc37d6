@import rapgen.config.code.FunctionCode
@import rapgen.config.code.MenuFunction
@import rapgen.designer.editing.HomeContents
@import rapgen.ops.designer.api.Addresses
@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param rapgen.config.system.ReportSystem system
@param java.util.List<HomeContents.ReportLine> reports
@param boolean hasFiles
@param MenuFunction function
!{String yy = FunctionCode.twoDigits(system.number());}
@template.design.system(frame = frame, system = system, title = system.name(), content = @`
  @if(!hasFiles)<p class="warning">A report reads a file, and this system has none yet. <a href="${Addresses.files(system.number())}">Import a file</a> first.</p>@endif
  <div class="beside">
    <section class="card" id="reports">
      <div class="heading minor">
        <h2>${frame.asked("function").isEmpty() ? "Reports" : function.text() + ": which report?"}</h2>
        <div class="row"><a class="button primary" href="/function/01${yy}00">New list</a><a class="button" href="/function/06${yy}00">New letter</a></div>
      </div>
      @if(reports.isEmpty())<p class="empty">There is no report yet.</p>@endif
      <ul class="items">
        @for(HomeContents.ReportLine line : reports)
          !{String zz = FunctionCode.twoDigits(line.code().report());}
          <li id="report-${zz}">
            <div>
              <a href="/function/${FunctionCode.twoDigits(function.number())}${yy}${zz}"><span class="id">${zz}</span> ${line.name()}</a>
              <span class="faint">${line.file()}</span>
              @if(line.letter())<span class="state">letter</span>@endif
              @if(line.locked())<span class="state held">password</span>@endif
              @if(!line.fault().isEmpty())<p class="cause">${line.fault()}</p>@endif
            </div>
            <div class="row"><a class="button" href="/function/09${yy}${zz}">Start</a><a class="button" href="${Addresses.report(line.code())}">More</a></div>
          </li>
        @endfor
      </ul>
    </section>
    <nav class="card" aria-labelledby="functions">
      <h2 id="functions">Functions</h2>
      <ul class="functions">
        @for(MenuFunction each : MenuFunction.values())
          @if(each != MenuFunction.MENU && each.number() < MenuFunction.SYSTEMS.number())
            <li><a href="/function/${FunctionCode.twoDigits(each.number())}${yy}00"><span class="id">${FunctionCode.twoDigits(each.number())}</span> ${Character.toUpperCase(each.text().charAt(0)) + each.text().substring(1)}</a></li>
          @endif
        @endfor
      </ul>
    </nav>
  </div>
`)
