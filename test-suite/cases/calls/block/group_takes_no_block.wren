//@ rule: grammar.brace.block-argument
var good = (Fn).new { 1 }
var bad = (Fn.new) { 1 } //! compile error
