//@ rule: list.sort.comparer-callable
class Rising {
  static call(a, b) { a < b }
}
System.print([2, 1].sort {|a, b| Rising.call(a, b) }) //> [1, 2]
[2, 1].sort(Rising) //! runtime error: Comparer must be a function.
