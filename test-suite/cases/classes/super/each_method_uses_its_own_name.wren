//@ rule: classes.super.unnamed
class Base {
  left() { "L" }
  right() { "R" }
}
class Top is Base {
  construct new() {}
  left() { super() + "l" }
  right() { super() + "r" }
}
System.print(Top.new().left() + Top.new().right()) //> LlRr
