//@ rule: grammar.expression.assignment-target
var box = [0]
box[0] = 1
box.at(0) = 1 //! compile error
