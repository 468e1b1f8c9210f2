//@ rule: grammar.expression.assignment-target
var row = [0]
(row)[0] = 1
(row[0]) = 2 //! compile error
