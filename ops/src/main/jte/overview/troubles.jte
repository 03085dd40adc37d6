@param rapgen.ops.html.Frame frame
@param rapgen.ops.pages.Overview overview
!{var open = overview.open(); var acknowledged = overview.acknowledged();}
<section id="troubles" class="card" aria-label="Troubles">
  @if(open.size() > 1)
    <div id="ticked" class="heading minor">
      <label class="row faint"><input id="tick-all" type="checkbox"> Tick all</label>
      <div class="row"><button id="mend-ticked">Mend the ticked</button><button id="acknowledge-ticked">Acknowledge the ticked</button></div>
    </div>
  @endif
  <ul id="open-troubles" class="items">@for(var trouble : open)@template.overview.trouble(frame, trouble, open.size() > 1)@endfor</ul>
  @if(!acknowledged.isEmpty())
    <details id="acknowledged">
      <summary class="faint">${acknowledged.size()} acknowledged in the last day</summary>
      <ul class="items">@for(var trouble : acknowledged)@template.overview.trouble(frame, trouble, false)@endfor</ul>
    </details>
  @endif
</section>
