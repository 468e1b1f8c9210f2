//@ rule: expressions.operator.closed-set
var lives = 3
System.print(lives--) //! compile error
