@param rapgen.ops.html.Frame frame
@param rapgen.config.system.ReportSystem system
@template.design.system(frame = frame, system = system, title = "Layout update", script = "design/layout", content = @`
  <div class="columns">
    <form id="table" class="card stack" data-route="/api/design/systems/${system.number()}/layout">
      <h2>Update byte positions and active flags</h2>
      <label>The parameter table, as CSV or xlsx <input type="file" name="table" required></label>
      <button class="primary">Show the changes</button>
    </form>
    <section class="card stack">
      <h2>The table</h2>
      <p>COMET's own parameter files are undocumented, so this table is rapgen's own. A row without a field is about the file. An empty cell changes nothing.</p>
      <pre class="log">file,field,at,length,active
LE,,,14,
LE,group,12,,
LE,balance,,,no</pre>
    </section>
  </div>
  <div id="changes" aria-live="polite"></div>
`)
