//@ rule: errors.compile-line.token
// It is not blamed on the statement before it.
var price = 3

$ //! compile error
System.print(price)
