//@ rule: expressions.operator.missing-operand
if (true && true) System.print("both")
if (true &&) System.print("one") //! compile error
