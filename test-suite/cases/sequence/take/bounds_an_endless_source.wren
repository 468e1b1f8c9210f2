//@ rule: sequence.take.elements
class Naturals is Sequence {
  construct new() {}
  iterate(n) { n ? n + 1 : 1 }
  iteratorValue(n) { n }
}

System.print(Naturals.new().take(100).reduce {|a, b| a + b }) //> 5050
