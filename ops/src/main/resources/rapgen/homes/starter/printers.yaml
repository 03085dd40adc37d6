# The first printer is the default. A form is start position, end position and lines, three digits each.
printers:
  - name: $LPT
    form: "000131072"
