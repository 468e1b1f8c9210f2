//@ rule: lexical.interpolation.one-expression
System.print("%([1, 2])")
System.print("%(1, 2)") //! compile error
