//@ rule: lexical.escape.too-few-digits
System.print("\x09")
System.print("\x9") //! compile error
