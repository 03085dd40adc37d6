name: Invoices
file: SA
free:
  - {name: net, format: "-,7,2", title: Net amount}
  - {name: tax, format: "-,7,2"}
  - {name: to_pay, format: "-,7,2"}
calc:
  after: |
    READ(CU)
    READ(VA)
    net = quantity * unit_price * (100 - CU.discount) / 100
  total: |
    tax = net * 0.25
    to_pay = net + tax
sort: [invoice_no]
heading: |
  {#SN}{>}Invoice {invoice_no} of {date}, page {#PP} of {#PT}

  {CU.name}
  {CU.street}
  {CU.town}
levels:
  - by: invoice_no
    total-text: Net
    closing: |
      {>}Tax, 25 %: {tax:-,7,2}
      {>}To pay: {to_pay:-,7,2}
    restart-pages: true
    carry-forward: true
columns: [VA.description, quantity, unit_price, CU.discount, net]
totals: [net]
grand-total: false
