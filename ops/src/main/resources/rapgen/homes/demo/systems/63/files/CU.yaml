text: Customers
kind: csv
file: 9/customers.csv
fields:
  - {name: customer_no, format: "4", title: "No."}
  - {name: name, format: "26", title: Customer}
  - {name: street, format: "24"}
  - {name: town, format: "20"}
  - {name: country, format: "12"}
  - {name: discount, format: "2,", title: Discount %}
indexes:
  1: customer_no
connections:
  SA: {key: customer_no, index: 2}
