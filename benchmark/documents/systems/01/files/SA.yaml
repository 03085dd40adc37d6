kind: csv
file: 0/sales.csv
fields:
  - {name: customer, format: "6,"}
  - {name: name, format: "30"}
  - {name: street, format: "30"}
  - {name: town, format: "30"}
  - {name: invoice, format: "7,"}
  - {name: date, format: date}
  - {name: description, format: "30"}
  - {name: quantity, format: "4,"}
  - {name: amount, format: "9,2"}
