//@ rule: lexical.interpolation.one-expression
System.print("a%("")b")
System.print("a%()b") //! compile error
