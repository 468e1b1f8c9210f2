//@ rule: expressions.precedence.range-over-shift
class Sink {
  static <<(value) { "took %(value)" }
  static >>(value) { "gave %(value)" }
}
System.print(Sink << 1..4) //> took 1..4
System.print(Sink >> 1...2 + 2) //> gave 1...4
