heading: Customers' accounts
entries:
  - {text: Open balances, program: "096305"}
  # The password is "demo". "rapgen hash-password" makes such a hash.
  - text: Payment reminders
    program: "096306"
    password: $2a$10$TlazkOqz0410TJhnWyMxCO7Q8k./imybg.GdI7T.AaX721B9UP/b6
  - {text: Best customers by month, program: "096310"}
  - {text: Invoices, program: "096311"}
  - {text: Address labels, program: "096312"}
