<%-- Beside the state of a job or a run. While that is unfinished, "pending" would say nothing new. --%>
@param String delivery
@param rapgen.ops.api.DeliveryCounts counts
@if(!counts.inWords().isEmpty())
  <span class="state ${counts.undelivered() > 0 ? "undelivered" : delivery}" title="${counts.inWords()}">${!delivery.equals("pending") ? delivery : counts.undelivered() > 0 ? counts.undelivered() + " undelivered so far" : "delivery pending"}</span>
@endif
