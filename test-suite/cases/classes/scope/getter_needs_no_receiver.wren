//@ rule: classes.scope.implicit-this
class Square {
  construct new() {}
  side { 3 }
  area { side * side }
}
System.print(Square.new().area) //> 9
