//@ rule: grammar.error.brackets
var one = Fn.new { 1 ) //! compile error
