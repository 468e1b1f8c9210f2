//@ rule: lexical.escape.too-few-digits
System.print("\u0041".count)
System.print("\u{41}".count) //! compile error
