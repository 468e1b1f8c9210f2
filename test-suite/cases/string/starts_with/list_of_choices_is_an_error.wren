//@ rule: string.search.argument-type
var signs = ["+", "-"]
System.print(signs.any {|sign| "-4".startsWith(sign) }) //> true
"-4".startsWith(signs) //! runtime error: Argument must be a string.
