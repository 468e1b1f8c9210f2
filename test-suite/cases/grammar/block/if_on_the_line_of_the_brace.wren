//@ rule: grammar.block.no-statement-in-expression-body
var sign = Fn.new {|n| if (n < 0) -1 } //! compile error
