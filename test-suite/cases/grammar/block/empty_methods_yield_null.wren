//@ rule: grammar.block.empty
class Stub {
  static same {}
  static apart(n) {
    // Only a comment.
  }
}
System.print([Stub.same, Stub.apart(1)]) //> [null, null]
