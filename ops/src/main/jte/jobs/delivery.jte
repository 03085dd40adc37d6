<%-- What has become of a job's output. --%>
@import rapgen.ops.api.SpoolView
@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param rapgen.ops.api.JobView job
@param java.util.List<SpoolView> files
@param boolean moreFiles
!{var counts = job.deliveryCounts();}
<section id="delivery" class="card flush">
  <h2>Delivery</h2>
  <p class="summary">
    @if(job.delivery().equals("none"))${job.deliveryReason() == null ? "Nothing is sent. The output stays in the spool." : job.deliveryReason()}@else${counts.inWords()}.@endif
    @if(moreFiles)
      <a href="/spool?job=${job.id()}">All its spool files</a>
      @if(counts.undelivered() > files.size()) · <a href="/spool?job=${job.id()}&amp;delivery=undelivered">All that are not delivered</a>@endif
    @endif
  </p>
  @if(!files.isEmpty())
    <table class="stacking">
      <thead><tr><th>Spool file</th><th>To</th><th>State</th><th><span class="unseen">Controls</span></th></tr></thead>
      <tbody>
      @for(SpoolView file : files)
        <tr id="file-${file.id()}">
          <td>
            <a href="/spool/${file.id()}"><span class="id">${file.id()}</span> ${file.part() == null ? file.title() : file.part().name()}</a>
            @if(file.message() != null)<p class="faint">${file.message()}</p>@endif
          </td>
          <td>${file.printer()} <span class="faint">${file.to().isEmpty() && file.part() != null ? file.part().address() : String.join(", ", file.to())}</span></td>
          <td>@template.spool.state(file)</td>
          <td><div class="row end">@template.spool.controls(frame, file)</div></td>
        </tr>
      @endfor
      </tbody>
    </table>
  @endif
</section>
