@import rapgen.config.code.FunctionCode
@import rapgen.config.system.ReportSystem
@import rapgen.ops.designer.api.Addresses
@import rapgen.ops.users.Role
@param rapgen.ops.html.Frame frame
@param ReportSystem system
@param String title
@param gg.jte.Content content
@param String script = "design/forms"
!{String here = Addresses.system(system.number());}
@template.frame(frame = frame, title = title, script = script, content = @`
  <p class="trail"><a href="/design">Design</a></p>
  <h1><span class="id">${FunctionCode.twoDigits(system.number())}</span> ${system.name()}</h1>
  <nav class="tabs" aria-label="This system">
    <a href="${here}" aria-current="${frame.current(here + "/files").equals("page") || frame.current(here + "/units").equals("page") || frame.current(here + "/layout").equals("page") ? "false" : "page"}">Reports</a>
    <a href="${here}/files" aria-current="${frame.current(here + "/files")}">Files</a>
    <a href="${here}/units" aria-current="${frame.current(here + "/units")}">Unit check</a>
    <a href="${here}/layout" aria-current="${frame.current(here + "/layout")}">Layout update</a>
    @if(frame.user().has(Role.ADMINISTRATOR, system.number()))<a href="${Addresses.editor(ReportSystem.file(system.number()))}">Parameters</a>@endif
  </nav>
  ${content}
`)
