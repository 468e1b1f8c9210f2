//@ rule: lexical.reserved.as-and-continue
var like = "simile"
var as = "simile" //! compile error
