text: Sales
kind: csv
file: 9/sales.csv
fields:
  - {name: invoice_no, format: "5,", title: Invoice}
  - {name: date, format: date}
  - {name: customer_no, format: "4"}
  - {name: article_no, format: "4", title: Article}
  - {name: quantity, format: "-,4,"}
  - {name: unit_price, format: "4,2"}
  - {name: paid, format: date, help: Empty until the invoice is paid}
indexes:
  1: invoice_no
  2: customer_no,date
connections:
  CU: customer_no
  VA: article_no
