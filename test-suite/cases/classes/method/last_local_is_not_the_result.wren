//@ rule: calls.named.result
class Forgetful {
  static total(a) {
    var sum = a + 1
  }
}
System.print(Forgetful.total(1)) //> null
