//@ rule: classes.inheritance.default-object
class Blank {
  construct new() {}
}
var blank = Blank.new()
System.print([!blank, blank == blank, blank != blank, blank.type]) //> [false, true, false, Blank]
