//@ rule: grammar.expression.assignment-target
var kind = Num
1 is (kind = String)
1 is kind = String //! compile error
