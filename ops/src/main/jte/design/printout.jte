@param rapgen.ops.html.Frame frame
@param rapgen.designer.drafts.DefinitionPath path
@template.frame(frame = frame, title = path.path(), script = "design/printout", content = @`
  @template.design.trail(path)
  <div class="heading">
    <h1>Definition</h1>
    <div class="row"><a class="button" href="${rapgen.ops.designer.api.Addresses.editor(path.path())}">Amend</a><button id="to-paper" class="primary">Print</button></div>
  </div>
  <pre id="printout" class="card" tabindex="0" data-path="${path.path()}"></pre>
`)
