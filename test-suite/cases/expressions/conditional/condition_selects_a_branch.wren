//@ rule: expressions.conditional.selects
System.print(3 > 2 ? "up" : "down") //> up
System.print(3 < 2 ? "up" : "down") //> down
System.print(true?1:2) //> 1
