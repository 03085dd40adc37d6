@import rapgen.config.system.SelectorPhrase
@import rapgen.ops.start.ScreenRuns
@param rapgen.ops.html.Frame frame
@param rapgen.ops.selector.Position position
@param rapgen.ops.selector.SelectorScreen screen
@param ScreenRuns.Shown shown
!{var words = screen.words();}
@template.selector.screen(frame = frame, words = words, heading = screen.heading(), corner = "DMS.R," + screen.code(), style = "wide", content = @`
  <div id="screen-pages" tabindex="0" role="region" aria-label="${screen.heading()}">
    @for(int page = 0; page < shown.pages().size(); page++)
      <pre hidden="${page > 0}"><samp>${shown.pages().get(page)}</samp></pre>
    @endfor
  </div>
  <div class="row keys">
    <button type="button" id="next" autofocus>${words.say(SelectorPhrase.NEXT_PAGE)}</button>
    <button type="button" id="previous">${words.say(SelectorPhrase.PREVIOUS_PAGE)}</button>
    <span role="status"><span id="page-number">${Math.min(1, shown.pages().size())}</span> / ${shown.pages().size()}</span>
    <a id="back" href="${position.up().address()}">${words.say(SelectorPhrase.BACK)}</a>
  </div>
  <p class="message-line"><span>${words.say(SelectorPhrase.MESSAGE)} :</span>
    <span id="message" class="message">${shown.cut() ? words.say(SelectorPhrase.MORE_PAGES, ScreenRuns.MOST_PAGES) + "\n" : ""}${String.join("\n", shown.warnings())}</span>
  </p>
`)
