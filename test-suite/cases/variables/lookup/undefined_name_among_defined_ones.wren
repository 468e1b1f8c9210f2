//@ rule: variables.lookup.undefined
var early = [Later]
var lost = [Nowhere] //! compile error
var Later = 1
