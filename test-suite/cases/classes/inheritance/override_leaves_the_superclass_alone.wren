//@ rule: classes.inheritance.override
class Door {
  construct new() {}
  open() { "swing" }
}
class Hatch is Door {
  construct new() {}
  open() { "lift" }
}
System.print([Hatch.new().open(), Door.new().open()]) //> [lift, swing]
