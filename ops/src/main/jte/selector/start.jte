@import rapgen.config.system.SelectorPhrase
@import rapgen.ops.selector.Question
@param rapgen.ops.html.Frame frame
@param rapgen.ops.selector.Position position
@param rapgen.ops.selector.SelectorScreen screen
@param java.util.Map<String, String> answers
@param java.util.Map<String, String> faults
!{var words = screen.words();}
!{var focus = screen.questions().stream().filter(question -> faults.isEmpty() ? !question.further() : faults.containsKey(question.key())).map(Question::key).findFirst().orElse("start");}
!{var opened = screen.questions().stream().anyMatch(question -> question.further() && (faults.containsKey(question.key()) || !answers.getOrDefault(question.key(), question.usual()).equals(question.usual())));}
@template.selector.screen(frame = frame, words = words, heading = screen.heading(), corner = "DMS.R," + screen.code(), content = @`
  <form id="start-form" method="post" action="/selector/${position.selector()}/start">
    @template.parts.csrf(frame)
    <input type="hidden" name="path" value="${position.pathText()}">
    <div class="questions">
      @for(Question question : screen.questions())
        @if(!question.further())@template.selector.question(question, answers, faults, focus.equals(question.key()))@endif
      @endfor
    </div>
    <details id="more" open="${opened}">
      <summary>${words.say(SelectorPhrase.MORE)}</summary>
      <div class="questions">
        @for(Question question : screen.questions())
          @if(question.further())@template.selector.question(question, answers, faults, focus.equals(question.key()))@endif
        @endfor
      </div>
    </details>
    @if(screen.start() == null)
      <div class="prompt">
        <label for="start">${words.say(SelectorPhrase.START)} <small>(${words.say(SelectorPhrase.START_ANSWERS)})</small></label>
        <input id="start" name="start" size="4" value="${answers.getOrDefault("start", "Q")}" autocomplete="off" autofocus="${focus.equals("start")}"
               aria-invalid="${String.valueOf(faults.containsKey("start"))}" aria-describedby="message">
        <button>CR</button>
      </div>
      <div class="row keys">
        <button type="button" data-start="Q"><kbd>Q</kbd> ${words.say(SelectorPhrase.IN_QUEUE)}</button>
        <button type="button" data-start="Y"><kbd>${words.say(SelectorPhrase.YES)}</kbd> ${words.say(SelectorPhrase.ON_USUAL_PORT, screen.usualPort())}</button>
        <button type="button" data-start="S"><kbd>S</kbd> ${words.say(SelectorPhrase.ON_SCREEN)}</button>
        <button type="button" data-start="N"><kbd>N</kbd> ${words.say(SelectorPhrase.NOT_NOW)}</button>
      </div>
    @else
      <div class="row keys">
        <button name="start" value="${screen.start()}">${words.say(SelectorPhrase.START)}</button>
        <a href="${position.up().address()}">${words.say(SelectorPhrase.BACK)}</a>
      </div>
    @endif
  </form>
  <p class="message-line" role="alert"><span>${words.say(SelectorPhrase.MESSAGE)} :</span> <strong id="message" class="message">${faults.getOrDefault("start", "")}</strong></p>
`)
