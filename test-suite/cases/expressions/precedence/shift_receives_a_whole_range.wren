//@ rule: expressions.precedence.range-over-shift
class Sink {
  static <<(value) { "took %(value.toList)" }
  static >>(value) { "gave %(value.toList)" }
}
System.print(Sink << 1..4) //> took [1, 2, 3, 4]
System.print(Sink >> 1...2 + 2) //> gave [1, 2, 3]
