//@ rule: system.elements.protocol
class Countdown {
  static iterate(n) { n == null ? 3 : n > 1 && n - 1 }
  static iteratorValue(n) { n }
}
System.writeAll(Countdown)
System.printAll(Countdown) //> 321321
