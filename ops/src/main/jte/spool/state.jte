@param rapgen.ops.api.SpoolView file
@template.parts.state(file.state())
@if(!file.refused().isEmpty() && !file.state().equals("failed"))<span class="state undelivered">${file.refused().size()} refused</span>@endif
