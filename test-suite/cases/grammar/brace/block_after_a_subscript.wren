//@ rule: grammar.brace.block-argument
var table = [1]
table[0] { 1 } //! compile error
