//@ rule: lexical.escape.too-few-digits
System.write("\x01")
System.write("\x+1") //! compile error
