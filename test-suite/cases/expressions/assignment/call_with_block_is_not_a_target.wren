//@ rule: grammar.expression.assignment-target
var box = [0]
box.where {|n| n == 0 } = 1 //! compile error
