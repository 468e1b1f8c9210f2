//@ rule: expressions.operator.closed-set, lexical.token.punctuation
var laps = 0
System.print(laps++) //! compile error
