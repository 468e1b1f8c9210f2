//@ rule: calls.named.no-call-operator
var good = List.new()
var bad = List() //! compile error
