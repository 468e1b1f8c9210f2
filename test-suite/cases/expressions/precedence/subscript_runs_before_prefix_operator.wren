//@ rule: expressions.precedence.postfix-over-prefix
var cells = [5, false]
System.print(-cells[0]) //> -5
System.print(!cells[1]) //> true
System.print(~cells[0]) //> 4294967290
