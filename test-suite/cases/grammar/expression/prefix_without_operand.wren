//@ rule: grammar.expression.operands
var flags = [!] //! compile error
