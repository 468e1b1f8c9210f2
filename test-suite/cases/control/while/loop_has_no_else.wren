//@ rule: grammar.statement.heads
while (false) {} else System.print("x") //! compile error
