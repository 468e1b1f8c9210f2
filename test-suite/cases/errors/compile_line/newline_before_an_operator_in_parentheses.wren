//@ rule: errors.compile-line.newline, newlines.operator.before-infix-in-brackets
var wind = 1
var gust = (wind //! compile error
+ 2)
