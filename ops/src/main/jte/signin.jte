@param rapgen.ops.html.Frame frame
@param String fault
@template.frame(frame = frame, title = "Sign in", content = @`
  <form class="card narrow stack" method="post" action="/signin">
    <h1>Sign in</h1>
    @template.parts.csrf(frame)
    <input type="hidden" name="next" value="${frame.asked("next")}">
    @if(!fault.isEmpty())<p class="fault" role="alert">${fault}</p>@endif
    <label>Name <input name="name" value="${frame.asked("name")}" autocomplete="username" autocapitalize="none" required autofocus></label>
    <label>Password <input name="password" type="password" autocomplete="current-password" required></label>
    <button class="primary">Sign in</button>
    <p class="faint">No password yet? On the server, <code>rapgen users link</code> prints an address that signs you in.</p>
  </form>
`)
