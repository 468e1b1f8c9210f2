//@ rule: grammar.brace.in-expression
var double = {|n| n * 2 } //! compile error
