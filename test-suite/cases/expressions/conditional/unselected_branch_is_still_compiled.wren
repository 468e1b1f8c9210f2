//@ rule: expressions.conditional.one-branch
var sure = true ? 1 : null.anything
var wrong = true ? 1 : this //! compile error
