name: My company
