@param rapgen.ops.html.Frame frame
@param rapgen.ops.api.SpoolView file
!{var api = "/api/spool/" + file.id();}
@if(file.state().equals("waiting"))@template.parts.control(api + "/hold", "Hold")@endif
@if(file.state().equals("printing"))@template.parts.control(api + "/hold", "Hold", "Break off the printing of spool file " + file.id() + "?")@endif
!{boolean stopped = file.state().equals("held") || file.state().equals("failed");}
@if(file.mayBeReleased() && frame.operates())
  !{String question = file.delivery() != null && file.delivery().sentBytes() > 0 ? "Some of it has been sent. Send it again?" : file.message() != null && file.message().startsWith("Broke off") ? "It may have arrived. Send it again?" : null;}
  @template.parts.control(api + "/release", "Release", question)
@endif
@if(stopped || file.state().equals("waiting") || file.state().equals("printing"))
  @template.parts.control(api + "/cancel", "Cancel", "Cancel the printing of spool file " + file.id() + "? It stays in the spool.", "danger")
@endif
