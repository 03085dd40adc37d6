@import rapgen.ops.html.Show
@param rapgen.ops.api.JobView.ProgressView progress
!{var passes = java.util.List.of("read", "sort", "print"); int now = passes.indexOf(progress.pass());}
<ol class="passes" aria-label="Passes">
  @for(int pass = 0; pass < passes.size(); pass++)
    <li class="${pass < now ? "over" : pass == now ? "now" : "ahead"}" aria-current="${pass == now ? "step" : "false"}">${passes.get(pass)}</li>
  @endfor
</ol>
<p class="faint counts">${Show.number(progress.read())} read · ${Show.number(progress.selected())} selected @if(progress.pages() > 0) · ${Show.count(progress.pages(), "page")}@endif</p>
