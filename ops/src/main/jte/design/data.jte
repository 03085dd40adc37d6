@param boolean several = false
<div class="pair">
  <label>Upload the data${several ? ": one file, or several" : ""} <input type="file" multiple="${several}" data-upload></label>
  <label>To unit <input type="number" min="0" max="9" value="0" data-unit></label>
</div>
<label>Or name a file that is in a unit <input name="data" list="data-files" placeholder="0/sales.csv" autocomplete="off"></label>
