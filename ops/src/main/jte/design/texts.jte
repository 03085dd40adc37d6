@import java.util.List
@import java.util.Locale
@import rapgen.designer.yaml.YamlPath
@import rapgen.designer.yaml.YamlValue
@import rapgen.config.system.Language
@import rapgen.ops.designer.api.Addresses
@param rapgen.ops.html.Frame frame
@param List<String> codes
@param Language base
@param YamlValue own
@param String version
!{String api = "/api/design/texts/" + base.code();}
@template.frame(frame = frame, title = "Language texts", script = "design/forms", content = @`
  <p class="trail"><a href="/design">Design</a></p>
  <h1>Language texts</h1>
  <nav class="tabs" aria-label="Languages">
    @for(String code : codes)<a href="${Addresses.texts(code)}" aria-current="${code.equals(base.code()) ? "page" : "false"}">${Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH)}</a>@endfor
  </nav>
  <div class="beside">
    <form id="texts" class="card stack" data-send="${api}">
      <input type="hidden" name="version" value="${version}">
      <div class="heading minor"><p class="faint">An empty field keeps what it shows. {0} and {1} are places for values.</p><button class="primary">Save</button></div>
      <h2>Numbers and dates</h2>
      <div class="grid">
        <label>Decimal mark <input name="decimal" maxlength="1" placeholder="${base.decimalMark()}" value="${YamlPath.of("decimal").in(own).map(YamlValue::text).orElse("")}"></label>
        <label>Thousands mark <input name="thousands" maxlength="1" placeholder="${base.thousandsMark()}" value="${YamlPath.of("thousands").in(own).map(YamlValue::text).orElse("")}"></label>
        !{String dayFirst = YamlPath.of("day-first").in(own).map(YamlValue::text).orElse("");}
        <label>Dates
          <select name="day-first">
            <option value="">As before: ${base.dayFirst() ? "31.12.2026" : "2026-12-31"}</option>
            <option value="true" selected="${dayFirst.matches("(?i)true|yes")}">31.12.2026</option>
            <option value="false" selected="${dayFirst.matches("(?i)false|no")}">2026-12-31</option>
          </select>
        </label>
      </div>
      @for(boolean ofSelector : List.of(false, true))
        <h2>${ofSelector ? "In the selector" : "On printed pages"}</h2>
        <div class="grid broad">
          @for(String key : Language.keys())
            @if(key.startsWith("selector_") == ofSelector)
              <label>${key} <input name="text.${key}" placeholder="${base.text(key)}" value="${YamlPath.of("texts", key).in(own).map(YamlValue::text).orElse("")}"></label>
            @endif
          @endfor
        </div>
      @endfor
      <button class="primary">Save</button>
    </form>
    <div>
      <form id="load" class="card stack" data-send="${api}/load" data-confirm="Replace this home's texts for the language with those of the file?">
        <h2>Dump and load</h2>
        <input type="hidden" name="version" value="${version}">
        <a href="${api}/dump">Dump all texts to a file</a>
        <label>A dump <input type="file" name="dump" required></label>
        <button>Load</button>
      </form>
      <form id="new-language" class="card stack" data-send="/api/design/texts">
        <h2>Add a language</h2>
        <label>Its two-letter code <input class="short" name="language" maxlength="2" placeholder="sv" required></label>
        <label>Start from <select name="basedOn"><option value="en">English</option><option value="da">Danish</option><option value="de">German</option></select></label>
        <button>Add</button>
      </form>
    </div>
  </div>
`)
