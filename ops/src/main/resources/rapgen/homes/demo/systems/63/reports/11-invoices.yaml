name: Invoices
file: SA
free:
  - {name: net, format: "-,7,2", title: Net amount}
  - {name: tax, format: "-,7,2"}
  - {name: to_pay, format: "-,7,2"}
  - {name: due, format: date}
  - {name: reference, format: "6,"}
  - {name: payment, format: "120"}
calc:
  after: |
    READ(CU)
    READ(VA)
    net = quantity * unit_price * (100 - CU.discount) / 100
    due = date + 30
    reference = CHECK(invoice_no)
  total: |
    tax = net * 0.25
    to_pay = net + tax
    REM The lines of a SEPA payment code (EPC069-12).
    payment = "BCD" + CHAR(10) + "002" + CHAR(10) + "1" + CHAR(10) + "SCT" + CHAR(10) + CHAR(10)
    payment = payment + "Nordkap Cycle Parts A/S" + CHAR(10) + "DK0012345678901234" + CHAR(10)
    payment = payment + "EUR" + TEXT(to_pay) + CHAR(10) + CHAR(10) + CHAR(10) + TEXT(reference)
sort: [invoice_no]
address: [CU.name, CU.street, CU.town, CU.country]
heading: |
  {^}Invoice {invoice_no}

  {~}Invoice date{>}Customer number{>}Payment reference{>}Due date
  {date}{>}{customer_no}{>}{reference}{>}{*}{due}
levels:
  - by: invoice_no
    total-text: Net total
    closing: |
      VAT, 25 %{>}{tax}

      {^}To pay{>}EUR {to_pay}



      {payment:qr}{*}Scan to pay
      Please pay by {due}, and quote reference {reference}.
      Your banking app reads the account, the amount and the reference from this code.
      {~}Thank you for your order.
    restart-pages: true
    carry-forward: true
columns: [article_no, VA.description, quantity, unit_price, {field: CU.discount, title: Discount %}, net]
totals: [net]
grand-total: false
