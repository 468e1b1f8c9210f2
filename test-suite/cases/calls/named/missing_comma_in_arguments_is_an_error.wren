//@ rule: calls.named.argument-list
List.filled(2, "x")
List.filled(2 "x") //! compile error
