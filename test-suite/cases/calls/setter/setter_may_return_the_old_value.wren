//@ rule: calls.setter.result
class Throne {
  static ruler=(next) {
    var previous = __ruler
    __ruler = next
    return previous
  }
}
System.print(Throne.ruler = "Ada") //> null
System.print(Throne.ruler = "Bea") //> Ada
