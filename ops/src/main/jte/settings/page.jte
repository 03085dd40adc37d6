@import rapgen.ops.designer.api.SettingsView
@param rapgen.ops.html.Frame frame
@param SettingsView settings
!{var mail = settings.mail(); var alerts = settings.alerts();}
@template.frame(frame = frame, title = "Settings", script = "design/trials", content = @`
  <div class="heading"><div><h1>Settings</h1><p class="faint">A change takes effect at once. Passwords are kept apart from the definitions, and are never shown again.</p></div></div>
  <div class="columns">
    <section class="card stack" aria-labelledby="mail-title">
      <h2 id="mail-title">Mail server</h2>
      @if(mail.variable() != null)
        @template.settings.fixed(text = mail.host() + ", set by " + mail.variable() + " in the server's environment.", route = "mail", name = "")
      @else
        <form id="mail" class="stack" data-send="/api/settings/mail">
          <input type="hidden" name="back" value="${frame.asked("back")}">
          <div class="grid">
            <label>Host <input name="host" value="${mail.host()}" placeholder="smtp.example.org" required></label>
            <label>Port <input name="port" type="number" min="1" max="65535" value="${mail.port()}" placeholder="The usual one"></label>
          </div>
          <label>Mail comes from <input name="from" inputmode="email" value="${mail.from()}" placeholder="reports@example.org" required></label>
          <div class="grid">
            <label>User, if it wants one <input name="user" value="${mail.user()}" autocomplete="off"></label>
            @template.settings.password(mail.hasPassword())
          </div>
          <label>Protection <select name="security">
            <option value="" selected="${mail.user().isEmpty() && mail.security().equals("none")}">STARTTLS with a user, else none</option>
            <option value="starttls" selected="${mail.security().equals("starttls")}">STARTTLS</option>
            <option value="tls" selected="${mail.security().equals("tls")}">TLS</option>
            <option value="none" selected="${!mail.user().isEmpty() && mail.security().equals("none")}">None, even for a password</option>
          </select></label>
          <label>Send the test to <input name="to" inputmode="email" placeholder="The address that mail comes from"></label>
          <div class="row">
            <button class="primary">Save</button>
            <button type="button" data-try="/api/settings/mail/test">Send a test</button>
            @if(!mail.host().isEmpty())<button class="danger" form="no-mail">Remove</button>@endif
          </div>
        </form>
        <form id="no-mail" data-send="/api/settings/mail/delete" data-confirm="Remove the mail server? Mail then waits in the spool." hidden></form>
      @endif
    </section>
    <section class="card stack" aria-labelledby="alerts-title">
      <h2 id="alerts-title">Alerts</h2>
      @if(alerts.variable() != null)
        @template.settings.fixed(text = "Set by " + alerts.variable() + " in the server's environment.", route = "alerts", name = "")
      @else
        <form id="alerts" class="stack" data-send="/api/settings/alerts">
          <label>When something goes wrong, mail <input name="mail" inputmode="email" value="${String.join(", ", alerts.mail())}" placeholder="night@example.org, ann@example.org"></label>
          <label>Mail them a summary of the night at <input name="summary" type="time" value="${alerts.summary()}"></label>
          <label>Post alerts to a webhook <input name="webhook" type="url" autocomplete="off" placeholder="${alerts.hasWebhook() ? "Stored. Leave empty to keep it" : "https://chat.example.org/hooks/…"}"></label>
          @if(alerts.hasWebhook())<label class="tick"><input type="checkbox" name="noWebhook" value="true"><span>Remove the stored webhook</span></label>@endif
          <div class="row"><button class="primary">Save</button><button type="button" data-try="/api/settings/alerts/test">Send a test</button></div>
        </form>
      @endif
    </section>
  </div>
  <section class="card others" id="sources">
    <h2>Database sources</h2>
    @for(SettingsView.NamedSource source : settings.sources())
      <details id="source-${source.name()}">
        <summary><span class="id">${source.name()}</span> <span class="faint">${source.address() == null ? "written with a URL" : source.address().database() + " on " + source.address().host()}</span></summary>
        @if(source.variable() != null)
          @template.settings.fixed(text = "Set by " + source.variable() + " in the server's environment.", route = "sources", name = source.name())
        @elseif(source.address() == null)
          @template.settings.fixed(text = "A source with a URL is changed only in rapgen.yaml itself.", route = "sources", name = source.name())
        @else
          @template.settings.source(source)
        @endif
      </details>
    @endfor
    <details id="new-source" open="${settings.sources().isEmpty()}">
      <summary>Add a source</summary>
      @template.settings.source(new SettingsView.NamedSource("", null, "", "", false, null))
    </details>
  </section>
`)
