//@ rule: classes.this.in-function
class Lamp {
  construct new(room) { _room = room }
  room { _room }
  remote { Fn.new { Fn.new { this.room } } }
}
var hall = Lamp.new("hall").remote
var attic = Lamp.new("attic").remote
System.print(hall.call().call()) //> hall
System.print(attic.call().call()) //> attic
