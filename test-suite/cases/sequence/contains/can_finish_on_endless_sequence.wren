//@ rule: sequence.contains.calls
class Naturals is Sequence {
  construct new() {}
  iterate(n) { n ? n + 1 : 1 }
  iteratorValue(n) { n }
}

System.print(Naturals.new().contains(500)) //> true
