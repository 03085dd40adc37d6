# The stock value, and then what to order, every working night.
run: ["096301", "096303"]
cron: "30 2 * * 1-5"
zone: Europe/Copenhagen
holidays: DK
as-of: yesterday
deadline: "06:00"
