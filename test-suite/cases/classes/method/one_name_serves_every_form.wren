//@ rule: calls.signature.kinds
class Lamp {
  construct new() {}
  glow { "getter" }
  glow() { "no arguments" }
  glow(level) { "one argument" }
  glow=(level) { "setter" }
}
var lamp = Lamp.new()
System.print(lamp.glow) //> getter
System.print(lamp.glow()) //> no arguments
System.print(lamp.glow(3)) //> one argument
System.print(lamp.glow = 3) //> setter
