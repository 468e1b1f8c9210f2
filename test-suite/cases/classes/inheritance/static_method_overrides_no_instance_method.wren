//@ rule: classes.inheritance.override, classes.static.separate
class Door {
  width { 76 }
}
class Hatch is Door {
  construct new() {}
  static width { 50 }
}
System.print([Hatch.new().width, Hatch.width]) //> [76, 50]
