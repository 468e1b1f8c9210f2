//@ rule: lexical.escape.unknown
var codes = ["\0"]
codes.add("\101") //! compile error
