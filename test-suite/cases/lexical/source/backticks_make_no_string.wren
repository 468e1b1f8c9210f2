//@ rule: lexical.source.invalid-byte
System.print("`x`")
System.print(`1`) //! compile error
