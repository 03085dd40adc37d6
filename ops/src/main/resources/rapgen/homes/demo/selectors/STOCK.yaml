heading: Stock
entries:
  - {text: Reorder list, program: "096303"}
  - {text: Margins, program: "096304"}
  # runmod 2 queues without asking START.
  - {text: Stock count, program: "096307", runmod: 2}
  # The report's own password is "demo". Once it is started, only an operator can cancel it.
  - {text: New year, program: "096308", abort: false}
