name: Open balances
file: CU
free:
  - {name: net, format: "-,6,2"}
  - {name: current, format: "-,6,2", title: Up to 30 days}
  - {name: late, format: "-,6,2", title: 31 to 60 days}
  - {name: old, format: "-,6,2", title: Older}
  - {name: balance, format: "-,7,2"}
calc:
  normal: |
    current = 0
    late = 0
    old = 0
    FOR EACH SA
      IF SA.date <= #PD AND (EMPTY(SA.paid) OR SA.paid > #PD) THEN
        net = SA.quantity * SA.unit_price * (100 - discount) / 100
        IF #PD - SA.date <= 30 THEN
          current = current + net
        ELSE IF #PD - SA.date <= 60 THEN
          late = late + net
        ELSE
          old = old + net
        END IF
      END IF
    NEXT
    balance = current + late + old
select: balance <> 0
sort: [name]
collation: da
heading: |
  {^}Open balances
  {~}{#SN}, on {#PD}
columns:
  - customer_no
  - name
  - {field: current, zero-suppress: true}
  - {field: late, zero-suppress: true}
  - {field: old, zero-suppress: true}
  - balance
highlight:
  - {when: old > 0, fields: [old]}
totals: [current, late, old, balance]
