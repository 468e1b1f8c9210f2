//@ rule: calls.named.result
class Blank {
  static tight() {}
  static loose() {
  }
}
System.print([Blank.tight(), Blank.loose()]) //> [null, null]
