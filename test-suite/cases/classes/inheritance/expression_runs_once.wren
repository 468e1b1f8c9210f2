//@ rule: classes.inheritance.superclass-expression
class Wood {}
var pick = Fn.new {
  System.print("picking")
  return Wood
}
class Chair is (pick.call()) { //> picking
  construct new() {}
}
System.print([Chair.new(), Chair.new()].count) //> 2
