//@ rule: variables.scope.nested
class Sieve {
  static over(limit, values) {
    var kept = []
    for (value in values) {
      if (value > limit) {
        kept.add(value - limit)
      }
    }
    return kept
  }
}
System.print(Sieve.over(5, [4, 6, 9])) //> [1, 4]
