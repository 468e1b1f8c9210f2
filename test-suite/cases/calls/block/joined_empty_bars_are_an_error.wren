//@ rule: grammar.brace.empty-bars
var good = Fn.new { 1 }
var bad = Fn.new {|| 1 } //! compile error
