//@ rule: lexical.lines.counting


var spare = null

  
var = 1 //! compile error
