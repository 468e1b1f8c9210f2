//@ rule: lexical.source.invalid-byte
// The newline after an operator needs no help, and gets none.
var total = 1 + \ //! compile error
  2
