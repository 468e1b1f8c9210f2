//@ rule: lexical.line-ending.only-lf
// A CR stands between the two calls.
System.print(1)System.print(2) //! compile error
