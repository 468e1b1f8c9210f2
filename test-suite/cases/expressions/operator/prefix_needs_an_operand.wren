//@ rule: grammar.expression.operands
var flags = [!true]
var blank = [!] //! compile error
