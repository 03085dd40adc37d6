name: My company
style: typeset
