//@ rule: classes.field.assignment
class Peg {
  construct new() {
    System.print(_coat = "tweed") //> tweed
  }
}
Peg.new()
