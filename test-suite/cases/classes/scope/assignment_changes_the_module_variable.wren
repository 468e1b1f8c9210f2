//@ rule: classes.scope.capitalized
var Total = 1
class Adder {
  static Total=(n) { System.print("setter ran") }
  static add(n) { Total = Total + n }
}
Adder.add(4)
System.print(Total) //> 5
