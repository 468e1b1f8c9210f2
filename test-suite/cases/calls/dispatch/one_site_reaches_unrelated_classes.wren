//@ rule: calls.dispatch.receiver-class
class Crowd {
  construct new() {}
  count { "many" }
}
for (thing in ["abc", [1], Crowd.new(), 1..4, "z"]) System.write(thing.count)
System.print() //> 31many41
