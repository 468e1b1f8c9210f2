//@ rule: classes.inheritance.override
class Door {
  knock { "getter" }
  knock() { "none" }
  knock(times) { "old" }
}
class Hatch is Door {
  construct new() {}
  knock(times) { "new" }
}
var hatch = Hatch.new()
System.print([hatch.knock, hatch.knock(), hatch.knock(2)]) //> [getter, none, new]
