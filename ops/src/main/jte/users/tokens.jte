@import rapgen.ops.api.AccountRoutes.TokenView
@param rapgen.ops.html.Frame frame
@param java.util.List<TokenView> tokens
@if(tokens.isEmpty())
  <p class="empty">There are no tokens.</p>
@else
  <ul class="items">
    @for(TokenView token : tokens)
      <li id="token-${token.id()}">
        <div><span class="id">${token.id()}</span> ${token.label()} <p class="faint">${token.user()}, made ${frame.time(token.createdAt())}</p></div>
        @template.parts.control("/api/tokens/" + token.id() + "/revoke", "Revoke", "Revoke token " + token.id() + "? What uses it stops working.", "danger")
      </li>
    @endfor
  </ul>
@endif
