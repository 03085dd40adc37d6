@import rapgen.ops.api.UserRoutes.UserView
@param rapgen.ops.html.Frame frame
@param java.util.List<UserView> users
@param java.util.List<rapgen.ops.designer.api.Reach.ReachView> reach
@param java.util.List<rapgen.ops.api.AccountRoutes.TokenView> tokens
@template.frame(frame = frame, title = "Users", content = @`
<div id="users" data-live>
  <div class="heading"><h1>Users</h1></div>
  @for(var shared : reach)<p class="warning">${shared.message()}</p>@endfor
  <section class="card flush" aria-label="Users">
    <table class="stacking">
      <thead><tr><th>Name</th><th>Roles</th><th>Password</th><th><span class="unseen">Controls</span></th></tr></thead>
      <tbody>
      @for(UserView user : users)
        !{var api = "/api/users/" + user.name(); boolean fixed = user.name().equals("admin");}
        <tr id="user-${user.name()}">
          <td><strong>${user.name()}</strong></td>
          <td>
            @if(fixed || user.ofProvider())${user.roles()}@else
              <form class="row" data-api="${api}/roles" data-done="The roles are changed."><input name="roles" value="${user.roles()}" aria-label="Roles of ${user.name()}" required><button>Set</button></form>
            @endif
          </td>
          <td>
            @if(user.ofProvider())<span class="faint">At the provider</span>@else
            <form class="row" data-api="${api}/password" data-done="The password is set.">
              <input name="password" type="password" minlength="8" size="12" autocomplete="new-password" placeholder="${user.hasPassword() ? "has one" : "has none"}" aria-label="New password of ${user.name()}" required><button>Set</button>
            </form>
            @endif
          </td>
          <td><div class="row end">
            <form data-api="${api}/link" data-show="path" data-done="This link signs ${user.name()} in, once and within 30 minutes."><button>Link</button></form>
            <form data-api="/api/tokens" data-show="token" data-done="Copy the token now. It is not shown again."><input type="hidden" name="user" value="${user.name()}"><button>Token</button></form>
            @if(!fixed)@template.parts.control(api + "/remove", "Remove", "Remove " + user.name() + ", with their tokens?", "danger")@endif
          </div></td>
        </tr>
      @endfor
      </tbody>
    </table>
  </section>
  <div class="columns">
    <form id="new-user" class="card stack" data-api="/api/users" data-done="The user is added.">
      <h2>Add a user</h2>
      <label>Name <input name="name" autocomplete="off" autocapitalize="none" required></label>
      <label>Roles <input name="roles" value="user" aria-describedby="roles-help" required></label>
      <p id="roles-help" class="faint">Any of <code>user operator designer administrator</code>. Limit one to systems as in <code>operator:63,64</code>.</p>
      <label>Password, if they are to have one <input name="password" type="password" minlength="8" autocomplete="new-password"></label>
      <button class="primary">Add user</button>
    </form>
    <section class="card"><h2>API tokens</h2>@template.users.tokens(frame, tokens)</section>
  </div>
</div>
`)
