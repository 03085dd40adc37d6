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
    restart-pages: true
    total-text: Amount due, EUR
    closing: |

      The marked amounts are more than 30 days old. If you have paid them in the last few days, thank you.
address: [CU.name, CU.street, CU.town, CU.country]
heading: |
  {^}Statement of account
  {~}Customer {customer_no}. Invoices that were unpaid on {#DD}.
columns:
  - {field: invoice_no, repeat: false}
  - date
  - VA.description
  - quantity
  - net
totals: [net]
highlight:
  - {when: "#PD - date > 30", as: bad, fields: [net]}
# Each customer's pages become a spool file of their own, and so a PDF of their own in the folder "out".
burst:
  name: "statement-{customer_no}"
