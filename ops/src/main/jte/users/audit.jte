@import rapgen.ops.api.AuditRoutes.AuditView
@param rapgen.ops.html.Frame frame
@param rapgen.jdbc.Slice<AuditView> lines
@template.frame(frame = frame, title = "Audit trail", content = @`
  <div class="heading"><h1>Audit trail</h1></div>
  <section id="audit" class="card flush" aria-label="Audit trail">
    <table>
      <thead><tr><th>When</th><th>Who did what</th><th class="roomy">From</th></tr></thead>
      <tbody>
      @for(AuditView line : lines.items())
        <tr><td class="time">${frame.time(line.at())}</td><td><strong>${line.user()}</strong> ${line.event()}</td><td class="roomy faint">${line.address()}</td></tr>
      @endfor
      </tbody>
    </table>
    @template.parts.paging(frame, lines.next())
  </section>
`)
