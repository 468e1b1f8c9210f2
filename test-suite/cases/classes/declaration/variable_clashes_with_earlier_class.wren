//@ rule: classes.declaration.ordinary-variable
class Ledger {}
var Ledger = [] //! compile error
