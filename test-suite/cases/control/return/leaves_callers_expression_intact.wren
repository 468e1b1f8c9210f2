//@ rule: control.return.unwinds
class Deep {
  static pick(n) {
    var a = 1
    for (b in 1..9) {
      var c = 3
      if (b == n) return a + b + c
    }
  }
}
{
  var mine = 100
  System.print([mine, mine + Deep.pick(2) * Deep.pick(1), mine]) //> [100, 130, 100]
}
