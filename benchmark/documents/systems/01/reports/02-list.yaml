name: Sales
file: SA
columns: [name, invoice, date, description, quantity, amount]
totals: [amount]
