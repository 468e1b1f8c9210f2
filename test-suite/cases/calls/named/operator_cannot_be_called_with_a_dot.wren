//@ rule: calls.named.method-name
var good = "a" + "b"
var bad = "a".+("b") //! compile error
