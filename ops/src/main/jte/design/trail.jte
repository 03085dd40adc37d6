@import rapgen.config.code.FunctionCode
@import rapgen.designer.drafts.DefinitionPath
@import rapgen.ops.designer.api.Addresses
@param DefinitionPath path
<p class="trail">
  <a href="/design">Design</a>
  @if(path.system().isPresent())
    !{int system = path.system().get();}
    › <a href="${Addresses.system(system)}">System ${FunctionCode.twoDigits(system)}</a>
    @if(path.kind() == DefinitionPath.Kind.FILE) › <a href="${Addresses.files(system)}">Files</a>@endif
  @endif
  › <code>${path.fileName()}</code>
</p>
