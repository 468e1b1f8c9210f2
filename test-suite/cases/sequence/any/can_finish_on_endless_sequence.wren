//@ rule: sequence.any.calls
class Naturals is Sequence {
  construct new() {}
  iterate(n) { n ? n + 1 : 1 }
  iteratorValue(n) { n }
}

System.print(Naturals.new().any {|n| n % 6 == 0 && n % 10 == 0 && n }) //> 30
