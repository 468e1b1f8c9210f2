//@ rule: calls.named.result
class Reply {
  static short() { "expression" }
  static long() {
    return "returned"
  }
  static dropped() {
    "not returned"
  }
  static empty() {}
}
System.print([Reply.short(), Reply.long(), Reply.dropped(), Reply.empty()]) //> [expression, returned, null, null]
