heading: Nordkap Cycle Parts
entries:
  - {text: Stock value by group, program: "09/DMS.R,096301"}
  - {text: Sales by customer, program: "09/DMS.R,096302"}
  - {text: Stock, selector: STOCK}
  - {text: Customers' accounts, selector: ACCOUNTS}
  - {text: Report generator and installation, selector: RAP}
