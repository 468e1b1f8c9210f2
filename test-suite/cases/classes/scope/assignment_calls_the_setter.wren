//@ rule: classes.scope.implicit-this
class Heater {
  construct new() {}
  target=(degrees) { "set to %(degrees)" }
  boost() { target = 20 + 5 }
}
System.print(Heater.new().boost()) //> set to 25
