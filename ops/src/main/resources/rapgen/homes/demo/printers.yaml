attachment-name: "{title}-{date}"

# The first printer is the default. A form is start position, end position and lines, three digits each.
printers:
  - name: $LPT
    form: "000131072"
  - name: $A4
    start: 2
    end: 79
    lines: 60
  - name: $PDF
    form: "000131060"
    to: folder:out
    format: pdf
  - name: $EXCEL
    to: folder:out
    format: xlsx
