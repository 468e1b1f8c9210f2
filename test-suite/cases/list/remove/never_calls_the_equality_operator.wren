//@ rule: list.match.ignores-override
class Touchy {
  construct new(name) { _name = name }
  ==(other) { Fiber.abort("compared") }
  toString { _name }
}
var list = [Touchy.new("a"), Touchy.new("b")]
System.print(list.remove(Touchy.new("a"))) //> null
System.print(list.remove(list[1])) //> b
System.print(list) //> [a]
