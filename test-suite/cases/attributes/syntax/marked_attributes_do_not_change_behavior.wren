//@ rule: attributes.syntax.forms
#!sealed
class Shed {
  #!private = true
  construct new() { _tools = 2 }
  #!deprecated(since = 1)
  tools { _tools }
}
class Barn is Shed {
  construct new() { super() }
}
System.print(Barn.new().tools) //> 2
