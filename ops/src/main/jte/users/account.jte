@param rapgen.ops.html.Frame frame
@param java.util.List<rapgen.ops.api.AccountRoutes.TokenView> tokens
@template.frame(frame = frame, title = "Your account", content = @`
<div id="account" data-live>
  <div class="heading"><h1>${frame.user().name()} <span class="state">${frame.user().roles()}</span></h1></div>
  <div class="columns">
    @if(!frame.user().ofProvider())
    <form class="card stack" data-api="/api/account/password" data-done="Your password is changed.">
      <h2>Password</h2>
      @if(frame.user().hasPassword())<label>Present password <input name="old" type="password" autocomplete="current-password" required></label>@endif
      <label>New password, 8 characters or more <input name="password" type="password" minlength="8" autocomplete="new-password" required></label>
      <button class="primary">Change password</button>
    </form>
    @endif
    <section class="card">
      <h2>API tokens</h2>
      @template.users.tokens(frame, tokens)
      <form id="new-token" class="row filters" data-api="/api/tokens" data-show="token" data-done="Copy the token now. It is not shown again.">
        <label>What it is for <input name="label" maxlength="100" required></label><button>Make a token</button>
      </form>
    </section>
  </div>
</div>
`)
