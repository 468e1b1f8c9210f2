//@ rule: classes.static.definition
class Countdown {
  static iterate(n) { n == null ? 2 : n > 1 && n - 1 }
  static iteratorValue(n) { "T-%(n)" }
}
for (call in Countdown) System.print(call)
//> T-2
//> T-1
