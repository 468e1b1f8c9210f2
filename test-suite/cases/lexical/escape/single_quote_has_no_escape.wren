//@ rule: lexical.escape.unknown
System.print("o'clock")
System.print("o\'clock") //! compile error
