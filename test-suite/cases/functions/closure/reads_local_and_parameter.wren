//@ rule: functions.closure.reads
class Letter {
  static sign(name) {
    var closing = "Yours, "
    return Fn.new { closing + name }.call()
  }
}
System.print(Letter.sign("Ola")) //> Yours, Ola
