# The installation selector. Only designers and administrators see it.
heading: Report generator and installation
entries:
  - {text: Report generator, program: "09/DMS.R,006300"}
  - {text: Systems and printers, program: "09/DMS.R,910000"}
  - {text: Language texts, program: "09/DMS.R,920000"}
  - {text: File and unit check, program: "09/DMS.R,936300"}
  - {text: COMET installation, program: "09/DMS.R,946300"}
  - {text: File definitions, program: "09/DMS.R,956300"}
  - {text: Insert in selector, program: "09/DMS.R,126300"}
