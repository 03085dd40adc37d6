format-version: 1
