<%-- The fields by which both jobs and spool files are found. --%>
@param rapgen.ops.html.Frame frame
<label>Report <input name="report" size="14" value="${frame.asked("report")}" placeholder="Part of its name"></label>
<label>From <input name="from" type="date" value="${frame.asked("from")}"></label>
<label>To <input name="to" type="date" value="${frame.asked("to")}"></label>
