//@ rule: errors.compile-line.token, newlines.control.before-body
var total = 1
while (total) //! compile error


  total = null
