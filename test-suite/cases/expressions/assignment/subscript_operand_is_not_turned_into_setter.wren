//@ rule: grammar.expression.assignment-target
var pot = [0]
-(pot[0] = 3)
-pot[0] = 3 //! compile error
