//@ rule: calls.named.method-name
var good = 1.type
var bad = 1.class //! compile error
