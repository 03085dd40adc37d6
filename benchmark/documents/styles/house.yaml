logo: logo.png
sender: Nordkap Cycle Parts, Kompasvej 7, 9990 Skagen
footer: Nordkap Cycle Parts{>}IBAN DK00 1234 5678 9012 34
