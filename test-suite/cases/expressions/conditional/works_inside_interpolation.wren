//@ rule: expressions.conditional.selects
var wet = false
System.print("take %(wet ? "a coat" : "%(wet == null ? "care" : "a hat")") today") //> take a hat today
