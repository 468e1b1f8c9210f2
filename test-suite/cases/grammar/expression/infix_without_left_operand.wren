//@ rule: grammar.expression.operands
System.print(* 2) //! compile error
