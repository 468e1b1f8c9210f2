//@ rule: grammar.expression.operands
var something = (null)
var nothing = () //! compile error
