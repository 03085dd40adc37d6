name: Customer statements
file: SA
printer: $PDF
free:
  - {name: net, format: "-,7,2", title: Net amount}
calc:
  after: |
    READ(CU)
    READ(VA)
    net = quantity * unit_price * (100 - CU.discount) / 100
select: EMPTY(paid)
sort: [customer_no, invoice_no]
levels:
  - by: customer_no
    new-page: true
    total-text: Amount due, EUR
heading: |
  {#SN}{>}Statement of {#DD}, page {#PP}

  {CU.name}
  {CU.street}
  {CU.town}
columns:
  - {field: invoice_no, repeat: false}
  - date
  - VA.description
  - quantity
  - net
totals: [net]
# Each customer's pages become a spool file of their own, and so a PDF of their own in the folder "out".
burst:
  name: "statement-{customer_no}"
