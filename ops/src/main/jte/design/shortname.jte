<label>Shortname: a letter and a letter or digit <input class="short" name="shortname" pattern="[A-Za-z][A-Za-z0-9]" maxlength="2" placeholder="SA" autocomplete="off" required></label>
