name: Expenses by account
file: EX
sort: [account, date]
levels:
  - by: account
columns: [account, date, text, amount]
totals: [amount]
