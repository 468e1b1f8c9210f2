//@ rule: classes.operator.infix
class Riddle {
  construct new() {}
  is(guess) { guess == "echo" ? "right" : "wrong" }
}
System.print(Riddle.new() is "echo") //> right
System.print(Riddle.new() is Riddle) //> wrong
