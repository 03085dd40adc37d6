@import rapgen.ops.html.Show
@param rapgen.ops.html.Frame frame
@param String fault
@param String provider
@param boolean passwords
@template.frame(frame = frame, title = "Sign in", content = @`
  <form class="card narrow stack" method="post" action="/signin">
    <h1>Sign in</h1>
    @if(!fault.isEmpty())<p class="fault" role="alert">${fault}</p>@endif
    @if(!provider.isEmpty())<a class="button primary" href="/signin/provider?next=${Show.inAddress(frame.asked("next"))}">Sign in with ${provider}</a>@endif
    @if(passwords)
      @template.parts.csrf(frame)
      <input type="hidden" name="next" value="${frame.asked("next")}">
      @if(!provider.isEmpty())<p class="faint">Or as a user of this server:</p>@endif
      <label>Name <input name="name" value="${frame.asked("name")}" autocomplete="username" autocapitalize="none" required autofocus="${provider.isEmpty()}"></label>
      <label>Password <input name="password" type="password" autocomplete="current-password" required></label>
      <button class="${provider.isEmpty() ? "primary" : null}">Sign in</button>
      <p class="faint">No password yet? On the server, <code>rapgen users link</code> prints an address that signs you in.</p>
    @endif
  </form>
`)
