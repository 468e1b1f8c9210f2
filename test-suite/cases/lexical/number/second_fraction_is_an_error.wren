//@ rule: lexical.number.fraction
var version = [1.2]
version = [1.2.3] //! compile error
