//@ rule: classes.super.no-subscript
class Base {
  items { ["a", "b"] }
  [index] { "subscript" }
}
class Top is Base {
  construct new() {}
  items { super[1] }
}
System.print(Top.new().items) //> b
