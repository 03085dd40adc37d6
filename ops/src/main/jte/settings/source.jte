@import rapgen.config.home.SourceAddress
@param rapgen.ops.designer.api.SettingsView.NamedSource source
!{SourceAddress address = source.address(); boolean fresh = address == null;}
<form class="stack" data-send="/api/settings/sources">
  @if(fresh)<input type="hidden" name="fresh" value="true">@else<input type="hidden" name="name" value="${source.name()}">@endif
  <div class="grid broad">
    @if(fresh)<label>Name, by which file definitions know it <input name="name" placeholder="shop" autocomplete="off" required></label>@endif
    <label>Kind <select name="driver">
      <option value="postgresql">PostgreSQL</option>
      <option value="mariadb" selected="${!fresh && address.driver() == SourceAddress.Driver.MARIADB}">MariaDB or MySQL</option>
    </select></label>
    <label>Host <input name="host" value="${fresh ? "" : address.host()}" placeholder="db.example.org" required></label>
    <label>Port <input name="port" type="number" min="1" max="65535" value="${fresh ? "" : Integer.toString(address.port())}" placeholder="The usual one"></label>
    <label>Database <input name="database" value="${fresh ? "" : address.database()}" required></label>
    <label>User, who should only be able to read <input name="user" value="${source.user()}" autocomplete="off" required></label>
    @template.settings.password(source.hasPassword())
    <label>Time zone of its instants @template.parts.zones(name = "zone", chosen = source.zone(), none = "The database's usual one")</label>
  </div>
  <label class="tick"><input type="checkbox" name="tls" value="true" checked="${!fresh && address.tls()}"><span>Demand TLS, and check the server's certificate</span></label>
  <div class="row">
    <button class="primary">Save</button>
    <button type="button" data-try="/api/settings/sources/test">Test</button>
    @if(!fresh)<button class="danger" form="delete-${source.name()}">Delete</button>@endif
  </div>
</form>
@if(!fresh)<form id="delete-${source.name()}" data-send="/api/settings/sources/delete" data-confirm="Delete source ${source.name()}?" hidden><input type="hidden" name="name" value="${source.name()}"></form>@endif
