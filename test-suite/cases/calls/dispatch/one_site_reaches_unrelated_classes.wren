//@ rule: calls.dispatch.receiver-class
class Crowd {
  construct new() {}
  count { "many" }
}
for (thing in ["abc", [1], Crowd.new(), 1..4, "z"]) System.print(thing.count)
//> 3
//> 1
//> many
//> 4
//> 1
