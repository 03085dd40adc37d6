@import rapgen.config.system.SelectorPhrase
@param rapgen.ops.html.Frame frame
@param rapgen.ops.selector.Position position
@param rapgen.ops.selector.SelectorTexts words
@param String fault
@template.selector.screen(frame = frame, words = words, heading = words.say(SelectorPhrase.PASSWORD), corner = position.selector() + " " + position.pathText(), content = @`
  <form class="prompt" method="post" action="/selector/${position.selector()}/unlock">
    @template.parts.csrf(frame)
    <input type="hidden" name="path" value="${position.pathText()}">
    <label for="password">${words.say(SelectorPhrase.PASSWORD)}</label>
    <input id="password" name="password" type="password" autocomplete="off" required autofocus>
    <a href="${position.up().address()}">${words.say(SelectorPhrase.BACK)}</a>
  </form>
  <p class="message-line" role="alert"><span>${words.say(SelectorPhrase.MESSAGE)} :</span> <strong id="message">${fault}</strong></p>
`)
