//@ rule: lexical.reserved.method-names
var good = 1.type
var bad = 1.class //! compile error
