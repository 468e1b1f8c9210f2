//@ rule: classes.super.initializer, classes.super.initializer-result
class Base {
  construct new() { System.print(type) }
}
class Top is Base {
  construct new() {
    var result = super() //> Top
    System.print(result == this) //> true
  }
}
Top.new()
