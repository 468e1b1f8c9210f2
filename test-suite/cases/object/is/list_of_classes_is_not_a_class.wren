//@ rule: expressions.is.requires-class
// There is no test against several classes at once.
true is [Bool, Num] //! runtime error: Right operand must be a class.
