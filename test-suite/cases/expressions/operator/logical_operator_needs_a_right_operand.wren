//@ rule: grammar.expression.operands
if (true && true) System.print("both")
if (true &&) System.print("one") //! compile error
