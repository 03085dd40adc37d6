text: Currencies
kind: csv
file: 9/currencies.csv
fields:
  - {name: currency, format: "3"}
  - {name: name, format: "16"}
  - {name: rate, format: "4,4", help: Euros for 100 units}
indexes:
  1: currency
