@import rapgen.ops.api.PrinterRoutes.PrinterView
@param rapgen.ops.html.Frame frame
@param java.util.List<PrinterView> printers
@template.frame(frame = frame, title = "Printers", content = @`
  <div class="heading"><h1>Printers</h1>@if(frame.administers())<a class="button primary" href="/design/edit?path=printers.yaml&amp;add">New printer</a>@endif</div>
  <section id="printers" class="card" data-live aria-label="Printers">
    <ul class="items">@for(PrinterView printer : printers)@template.spool.printer(frame, printer, true)@endfor</ul>
  </section>
`)
