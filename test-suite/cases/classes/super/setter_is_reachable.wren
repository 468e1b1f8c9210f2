//@ rule: classes.super.named
class Dimmer {
  level=(n) { _level = n }
  level { _level }
}
class Halver is Dimmer {
  construct new() {}
  level=(n) { super.level = n / 2 }
}
var lamp = Halver.new()
System.print(lamp.level = 8) //> 4
System.print(lamp.level) //> 4
