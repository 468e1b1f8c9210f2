//@ rule: expressions.operator.closed-set
var laps = 0
System.print(laps++) //! compile error
