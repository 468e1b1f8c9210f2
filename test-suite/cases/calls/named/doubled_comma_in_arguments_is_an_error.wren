//@ rule: calls.named.argument-list
"aa".replace("a", "b")
"aa".replace("a",, "b") //! compile error
