attachment-name: "{title}-{date}"

# The first printer is the default. A form is start position, end position and lines, three digits each.
printers:
  # With no "to", output stays in the spool.
  - name: $LPT
    form: "000131072"
  - name: $PDF
    form: "000131060"
    to: folder:out    # or socket://HOST, lpd://HOST/QUEUE, ipp://HOST/ipp/print, sftp://USER@HOST/PATH, mailto:ADDRESS
    format: pdf
