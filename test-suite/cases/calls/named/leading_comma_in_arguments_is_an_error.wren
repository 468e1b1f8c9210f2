//@ rule: calls.named.argument-list
[].insert(0, "a")
[].insert(, "a") //! compile error
