//@ rule: expressions.operator.closed-set, lexical.token.punctuation
var half = 8 >> 1
var also = 8 >>> 1 //! compile error
