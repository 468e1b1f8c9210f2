//@ rule: variables.declare.other-forms, variables.duplicate.module
class Ledger {}
var Ledger = [] //! compile error
