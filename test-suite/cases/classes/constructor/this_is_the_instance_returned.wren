//@ rule: classes.constructor.creates-instance
var Seen = []
class Guest {
  construct new() { Seen.add(this) }
}
var guest = Guest.new()
System.print(Seen.count) //> 1
System.print(Seen[0] == guest) //> true
