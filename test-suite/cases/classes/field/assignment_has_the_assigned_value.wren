//@ rule: expressions.assignment.value
class Peg {
  construct new() {
    System.print(_coat = "tweed") //> tweed
  }
}
Peg.new()
