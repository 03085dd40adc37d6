# The company, its addresses and its bank account are made up.
based-on: typeset
colors:
  accent: "#0f4c5c"
logo: {file: nordkap.png, height: 13mm}
envelope: din-5008-a
sender: Nordkap Cycle Parts A/S · Kompasvej 7 · 9990 Skagen · Denmark
footer: |
  Nordkap Cycle Parts A/S{>}accounts@nordkap.example{>}IBAN DK00 1234 5678 9012 34
  Kompasvej 7, 9990 Skagen, Denmark{>}www.nordkap.example{>}VAT no. DK 00 00 00 00
labels: {across: 3, down: 8, width: 64.6mm, height: 33.8mm, left: 8.1mm, top: 13.3mm}
