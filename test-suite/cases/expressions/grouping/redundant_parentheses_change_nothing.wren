//@ rule: expressions.primary.grouping
var shelf = ["jam"]
System.print((((8)))) //> 8
((shelf)).add(("tea"))
System.print(shelf) //> [jam, tea]
