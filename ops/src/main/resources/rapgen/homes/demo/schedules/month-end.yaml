# Last month's open balances, on the first working day of the month.
run: ["096305"]
cron: "0 6 1 * *"
zone: Europe/Copenhagen
holidays: DK
on-holiday: next
as-of: last-month-end
