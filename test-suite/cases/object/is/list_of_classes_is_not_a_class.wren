//@ rule: object.is.operand-not-class
// There is no test against several classes at once.
true is [Bool, Num] //! runtime error: Right operand must be a class.
