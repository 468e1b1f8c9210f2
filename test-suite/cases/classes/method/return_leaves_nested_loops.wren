//@ rule: control.return.unwinds
class Finder {
  static factors(n) {
    for (a in 2..n) {
      for (b in 2..n) {
        if (a * b == n) return [a, b]
      }
    }
  }
}
System.print([Finder.factors(15), Finder.factors(7)]) //> [[3, 5], null]
