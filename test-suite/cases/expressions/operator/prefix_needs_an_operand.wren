//@ rule: expressions.operator.missing-operand
var flags = [!true]
var blank = [!] //! compile error
