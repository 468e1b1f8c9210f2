//@ rule: grammar.error.refuses-module
var total = 1
while (total) //! compile error


  total = null
