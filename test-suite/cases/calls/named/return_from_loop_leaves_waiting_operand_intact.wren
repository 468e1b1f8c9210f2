//@ rule: calls.named.result
class Finder {
  static firstOver(limit, values) {
    for (value in values) {
      var excess = value - limit
      if (excess > 0) return value
    }
  }
}
System.print(1000 + Finder.firstOver(5, [2, 8, 9])) //> 1008
System.print(Finder.firstOver(5, [1])) //> null
