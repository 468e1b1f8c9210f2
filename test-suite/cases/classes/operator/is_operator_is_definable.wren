//@ rule: calls.operator.is-overridable
class Riddle {
  construct new() {}
  is(guess) { guess == "echo" ? "right" : "wrong" }
}
System.print(Riddle.new() is "echo") //> right
System.print(Riddle.new() is Riddle) //> wrong
