//@ rule: classes.static-field.in-function
class Beacon {
  construct new() {}
  static color=(name) { __color = name }
  lookout { Fn.new { Fn.new { __color } }.call() }
}
var look = Beacon.new().lookout
Beacon.color = "green"
System.print(look.call()) //> green
