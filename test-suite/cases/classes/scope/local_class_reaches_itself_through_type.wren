//@ rule: classes.local.scope, classes.scope.implicit-this
{
  class Cell {
    construct new(age) { _age = age }
    age { _age }
    divide() { type.new(_age + 1) }
  }
  System.print(Cell.new(0).divide().divide().age) //> 2
}
