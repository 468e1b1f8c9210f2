//@ rule: variables.declare.other-forms, variables.duplicate.module
var Ledger = []
class Ledger {} //! compile error
