//@ rule: list.sort.comparer-claims-fn
class Rising {
  static is(kind) { kind == Fn }
  static call(a, b) { a < b }
}
System.print([2, 3, 1].sort(Rising)) //> [1, 2, 3]
