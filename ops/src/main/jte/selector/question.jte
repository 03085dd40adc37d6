@import rapgen.ops.selector.Question
@param Question question
@param java.util.Map<String, String> answers
@param java.util.Map<String, String> faults
@param boolean focus
!{var key = question.key(); var fault = faults.get(key); var answer = answers.getOrDefault(key, question.usual());}
<label for="${key}">${question.prompt()}</label>
<div>
  @if(question.kind() == Question.Kind.CHOICE)
    <select id="${key}" name="${key}" autofocus="${focus}" aria-invalid="${String.valueOf(fault != null)}" aria-describedby="${fault == null ? null : key + "-fault"}">
      @if(question.choices().stream().noneMatch(choice -> choice.value().equals(question.usual())))
        <option value="">${question.usual()}${question.calculated()}</option>
      @endif
      @for(Question.Choice choice : question.choices())
        <option value="${choice.value()}" selected="${choice.value().equals(answer)}">${choice.shown(" · ")}</option>
      @endfor
    </select>
  @elseif(question.kind() == Question.Kind.PASSWORD)
    <input id="${key}" name="${key}" type="password" autocomplete="off" autofocus="${focus}" aria-invalid="${String.valueOf(fault != null)}" aria-describedby="${fault == null ? null : key + "-fault"}">
  @else
    <input id="${key}" name="${key}" value="${answer}" autocomplete="off" autofocus="${focus}" aria-invalid="${String.valueOf(fault != null)}" aria-describedby="${fault == null ? null : key + "-fault"}"
           placeholder="${!question.calculated().isEmpty() ? question.calculated() : question.kind() == Question.Kind.DATE ? "YYYY-MM-DD" : null}">
  @endif
  @if(fault != null)<strong id="${key}-fault" class="answer-fault" role="alert">${fault}</strong>@endif
</div>
