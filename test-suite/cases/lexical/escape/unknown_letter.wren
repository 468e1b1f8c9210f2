//@ rule: lexical.escape.unknown
var known = "\t"
var unknown = "\d" //! compile error
