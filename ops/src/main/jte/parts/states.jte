<%-- A filter by state, for a list. --%>
@param rapgen.ops.html.Frame frame
@param java.util.List<String> states
<label>State
  <select name="state">
    <option value="">any</option>
    @for(String state : states)<option selected="${state.equals(frame.asked("state"))}">${state}</option>@endfor
  </select>
</label>
