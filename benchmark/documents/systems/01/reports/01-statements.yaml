name: Statements
file: SA
address: [name, street, town]
heading: |
  {^}Statement of account
  Customer {customer}
levels:
  - {by: customer, new-page: true, total-text: Amount due}
columns: [invoice, date, description, quantity, amount]
totals: [amount]
grand-total: false
