//@ rule: newlines.assignment.after-setter-equals
class Dial {
  static level=(n) { System.print("set to %(n)") }
}
Dial.level =

  7 //> set to 7
