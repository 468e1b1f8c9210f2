//@ rule: classes.super.initializer
class Base {
  construct new(skip) {
    if (skip) return
    System.print("base")
  }
}
class Top is Base {
  construct new() {
    super(true)
    System.print("top") //> top
  }
}
Top.new()
