//@ rule: lexical.escape.unknown
System.print("\x41" == "A")
System.print("\X41" == "A") //! compile error
