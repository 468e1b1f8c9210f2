//@ rule: sequence.view.lazy
class Naturals is Sequence {
  construct new() {}
  iterate(n) { n ? n + 1 : 1 }
  iteratorValue(n) { n }
}

var candidates = Naturals.new().skip(1)
var primes = []
while (primes.count < 7) {
  var prime = primes.add(candidates.take(1).toList[0])
  candidates = candidates.where {|n| n % prime != 0 }
}
System.print(primes) //> [2, 3, 5, 7, 11, 13, 17]
