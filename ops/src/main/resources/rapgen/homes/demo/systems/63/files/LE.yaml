text: Suppliers
kind: csv
file: 9/suppliers.csv
fields:
  - {name: supplier_no, format: "3", title: Supplier}
  - {name: name, format: "24"}
  - {name: city, format: "14"}
  - {name: currency, format: "3", title: Cur.}
  - {name: lead_days, format: "3,"}
indexes:
  1: supplier_no
connections:
  KU: currency
