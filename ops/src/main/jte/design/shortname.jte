@param boolean needed = false
<label>Shortname${needed ? "" : ", if you want to choose it"}: a letter and a letter or digit <input class="short" name="shortname" pattern="[A-Za-z][A-Za-z0-9]" maxlength="2" autocomplete="off" required="${needed}"></label>
