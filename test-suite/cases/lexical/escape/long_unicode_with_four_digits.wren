//@ rule: lexical.escape.too-few-digits
if (false) System.print("\u00e5 land")
if (false) System.print("\U00e5 land") //! compile error
