//@ rule: errors.compile-line.token
var manifest = [
  "tea",
  "rum" "salt", //! compile error
  "tar"
]
