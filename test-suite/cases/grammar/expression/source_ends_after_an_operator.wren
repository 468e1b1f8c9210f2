//@ rule: grammar.expression.operands, lexical.source.final-newline
var rest = 10 - //! compile error