//@ rule: lexical.source.invalid-byte
System.print("a;")
System.print("b"); //! compile error
