text: Expenses
kind: csv
file: 0/expenses.csv
fields:
  - {name: date, format: date}
  - {name: account, format: "12"}
  - {name: text, format: "30"}
  - {name: amount, format: "-,7,2"}
