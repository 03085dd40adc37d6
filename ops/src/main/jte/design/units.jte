@import java.util.Objects
@import rapgen.config.unit.UnitFile
@import rapgen.designer.editing.UnitCheck
@import rapgen.ops.users.Role
@param rapgen.ops.html.Frame frame
@param rapgen.config.system.ReportSystem system
@param String param1
@param String units
@param java.util.List<UnitCheck.Finding> findings
!{boolean stores = frame.user().has(Role.ADMINISTRATOR, system.number());}
@template.design.system(frame = frame, system = system, title = "File and unit check", content = @`
  <form id="search" class="card row filters">
    <label>TAMOS system number <input name="param1" value="${param1}" size="8" required></label>
    <label>Units to search <input name="units" value="${units}" size="12" inputmode="numeric"></label>
    <button>Search</button>
  </form>
  <form id="findings" class="card flush" data-send="/api/design/systems/${system.number()}/overrides">
    <input type="hidden" name="param1" value="${param1}">
    <input type="hidden" name="units" value="${units}">
    @if(findings.isEmpty())
      <p class="empty">The system has no data files to look for.</p>
    @else
      <table class="stacking">
        <thead><tr><th>File</th><th>Defined as</th><th>State</th><th>Override</th></tr></thead>
        <tbody>
          @for(UnitCheck.Finding finding : findings)
            !{var state = finding.state();}
            <tr id="file-${finding.shortname()}">
              <td><span class="id">${finding.shortname()}</span> ${finding.text()}</td>
              <td class="id">${Objects.toString(finding.defined(), "")}</td>
              <td>
                <span class="state ${state == UnitCheck.State.FOUND ? "done" : state == UnitCheck.State.MISSING || state == UnitCheck.State.FAULTY ? "failed" : state == UnitCheck.State.NOT_ACTIVE ? "" : "running"}">${state.toString()}</span>
                @if(!finding.found().isEmpty())<span class="faint">on unit ${String.join(" and ", finding.found().stream().map(name -> "" + name.unit()).toList())}</span>@endif
              </td>
              <td>
                @if(finding.override() != null)<p class="faint">Runs use ${finding.override().toString()}</p>@endif
                @if(stores && finding.defined() != null)
                  <input name="use.${finding.shortname()}" list="found-${finding.shortname()}" aria-label="The data file for ${finding.shortname()}" autocomplete="off"
                    placeholder="${finding.override() == null && state == UnitCheck.State.ELSEWHERE ? finding.found().get(0).toString() : ""}">
                  <datalist id="found-${finding.shortname()}">@for(UnitFile name : finding.found())<option value="${name.toString()}"></option>@endfor</datalist>
                @endif
              </td>
            </tr>
          @endfor
        </tbody>
      </table>
      <div class="row paging">
        <p class="faint">${stores ? "A file that lies on just one other unit gets that name, unless you give another." : "An administrator can store overrides."}</p>
        @if(stores)<button class="primary">Store overrides</button>@endif
      </div>
    @endif
  </form>
`)
