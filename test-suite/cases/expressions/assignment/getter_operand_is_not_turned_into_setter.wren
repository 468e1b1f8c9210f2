//@ rule: grammar.expression.assignment-target
var pot = []
2 * (pot.size = 3)
2 * pot.size = 3 //! compile error
