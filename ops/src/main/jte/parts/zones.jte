@param String name
@param String chosen
@param String none = ""
!{var zones = rapgen.ops.html.Show.zones();}
<select name="${name}">
  @if(!none.isEmpty())<option value="">${none}</option>@endif
  @if(!chosen.isEmpty() && !zones.contains(chosen))<option selected>${chosen}</option>@endif
  @for(String zone : zones)<option selected="${zone.equals(chosen)}">${zone}</option>@endfor
</select>
