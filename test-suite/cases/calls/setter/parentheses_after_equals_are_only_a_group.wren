//@ rule: calls.setter.call
class Lift {
  static floor=(n) { System.print(n) }
}
Lift.floor=(2 + 1) * 4 //> 12
