format-version: 1

# Jobs that may run at once. By default, the number of cores.
phantom-ports: 2

# Data files lie in the logical units lu/0 to lu/9. A unit can be another folder:
# units:
#   9: /srv/exports
