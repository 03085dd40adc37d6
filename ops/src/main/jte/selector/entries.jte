@import rapgen.config.system.SelectorPhrase
@import rapgen.ops.api.JobView
@import rapgen.ops.selector.SelectorScreen
@import rapgen.scheduler.queue.JobState
@param rapgen.ops.html.Frame frame
@param rapgen.ops.selector.Position position
@param SelectorScreen screen
@param String fault
@param java.util.List<JobView> latest
!{var words = screen.words();}
@template.selector.screen(frame = frame, words = words, heading = screen.heading(), corner = position.selector() + " " + position.pathText(), content = @`
  <form method="post" action="/selector/${position.selector()}/choose">
    @template.parts.csrf(frame)
    <input type="hidden" name="path" value="${position.pathText()}">
    <ul class="entries">
      @for(SelectorScreen.Line line : screen.entries())
        <li><button name="choice" value="${line.number()}"><span class="number">${line.number()}</span><span aria-hidden="true">...</span><span>${line.text()}@if(line.nested()) <span aria-hidden="true">›</span>@endif @if(line.locked())<small>${words.say(SelectorPhrase.PASSWORD)}</small>@endif</span></button></li>
      @endfor
    </ul>
  </form>
  <form class="prompt" method="post" action="/selector/${position.selector()}/choose">
    @template.parts.csrf(frame)
    <input type="hidden" name="path" value="${position.pathText()}">
    <label for="choice">${words.say(SelectorPhrase.CHOOSE)}</label>
    <input id="choice" name="choice" size="4" inputmode="numeric" autocomplete="off" autofocus>
    @if(!position.path().isEmpty())<a href="${position.up().address()}">${words.say(SelectorPhrase.BACK)}</a>@endif
  </form>
  <p class="message-line" role="status">
    <span>${words.say(SelectorPhrase.MESSAGE)} :</span>
    @if(!fault.isEmpty())
      <strong id="message" class="message">${fault}</strong>
    @else
      <span id="message" data-live>
        @for(JobView job : latest)
          <a href="${job.spoolId() == null ? "/jobs/" + job.id() : "/spool/" + job.spoolId()}">${words.ofJob(JobState.parse(job.state()), job.id(), job.title(), String.valueOf(job.spoolId() == null ? job.message() : job.spoolId()))}</a>
          @template.parts.delivery(job.delivery(), job.deliveryCounts())
        @endfor
      </span>
    @endif
  </p>
`)
