//@ rule: classes.super.named
class Base {
  size { 1 }
}
class Top is Base {
  construct new(size) {
    var inherited = super.size
    var after = "end"
    System.print([size, inherited, after]) //> [2, 1, end]
  }
}
Top.new(2)
