//@ rule: lexical.shebang.exact-form
var depth = 3 # in fathoms //! compile error
System.print(depth)
