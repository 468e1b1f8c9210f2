//@ rule: lexical.reserved.method-names
// The operator is a method, but has no name to call it by.
System.print(1 is Num)
System.print(1.is(Num)) //! compile error
