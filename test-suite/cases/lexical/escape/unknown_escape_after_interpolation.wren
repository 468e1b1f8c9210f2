//@ rule: lexical.escape.unknown
System.print("%(1)\n")
System.print("%(1)\ ") //! compile error
