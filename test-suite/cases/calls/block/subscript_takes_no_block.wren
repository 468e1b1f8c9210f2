//@ rule: grammar.brace.block-argument
var hooks = {}
hooks["save"] = Fn.new { 1 }
hooks["save"] { 1 } //! compile error
