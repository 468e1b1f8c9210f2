//@ rule: lexical.escape.too-few-digits
var names = {"four": "\u00e5"}
names["three"] = "\u0e5" //! compile error
