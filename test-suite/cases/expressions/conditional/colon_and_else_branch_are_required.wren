//@ rule: expressions.conditional.all-parts-required
System.print(true ? "yes" : null)
System.print(true ? "yes") //! compile error
