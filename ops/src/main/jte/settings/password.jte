@param boolean stored
<label>Password <input name="password" type="password" autocomplete="new-password" placeholder="${stored ? "Stored. Leave empty to keep it" : ""}"></label>
