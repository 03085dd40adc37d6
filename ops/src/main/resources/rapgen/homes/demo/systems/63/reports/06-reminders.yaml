name: Payment reminders
file: CU
printer: $A4
free:
  - {name: owed, format: "-,7,2"}
  - {name: oldest, format: date}
  - {name: invoice, format: "5,"}
  - {name: reference, format: "6,"}
  - {name: deadline, format: date}
  - {name: tone, format: "1,"}
calc:
  first: |
    deadline = #PD + 10
  normal: |
    owed = 0
    invoice = 0
    FOR EACH SA
      IF EMPTY(SA.paid) AND #PD - SA.date > 30 THEN
        owed = owed + SA.quantity * SA.unit_price * (100 - discount) / 100
        IF invoice = 0 THEN
          invoice = SA.invoice_no
          oldest = SA.date
        END IF
      END IF
    NEXT
  after: |
    reference = CHECK(invoice)
    IF #PD - oldest > 90 THEN tone = 2 ELSE tone = 1
select: owed > 0
address: [name, street, town, country]
heading: "{>}Skagen, {#DD}"
version: tone
versions:
  - |
    {^}Reminder

    Dear customer,

    Our books show {*}EUR {owed}{*} as overdue, the oldest part of it on invoice {invoice} of {oldest}. If you have paid in the last few days, please disregard this letter.

    Please quote reference {*}{reference}{*} with your payment.

    Kind regards,
    {#SN}
    {~}Accounts
  - |
    {^}Final reminder

    Dear customer,

    Invoice {invoice} of {oldest} is still unpaid, and {*}EUR {owed}{*} is now overdue. Unless it reaches us by {*}{deadline}{*}, we must hold back further deliveries.

    Please quote reference {*}{reference}{*} with your payment.

    Kind regards,
    {#SN}
    {~}Accounts
