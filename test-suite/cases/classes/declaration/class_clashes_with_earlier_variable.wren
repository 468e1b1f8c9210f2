//@ rule: classes.declaration.ordinary-variable
var Ledger = []
class Ledger {} //! compile error
