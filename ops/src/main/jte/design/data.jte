@param java.util.List<Integer> units
@param boolean several = false
<div class="pair">
  <label>Upload the data${several ? ": one file, or several" : ""} <input type="file" multiple="${several}" data-upload></label>
  <label>To unit <select data-unit>@for(int unit : units)<option>${unit}</option>@endfor</select></label>
</div>
<label>Or name a file that is in a unit <input name="data" list="data-files" placeholder="0/sales.csv" autocomplete="off"></label>
