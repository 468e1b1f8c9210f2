ï» System.print("two of the three bytes") //! compile error
//@ rule: lexical.bom.only-at-start
// The file begins with EF BB and a space.
