//@ rule: grammar.error.refuses-module
var manifest = [
  "tea",
  "rum" "salt", //! compile error
  "tar"
]
