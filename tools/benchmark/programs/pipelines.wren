// Closures and the lazy views of Sequence.
var total = 0
for (divisor in 2..40) {
  var seen = 0
  var squares = (1..20000).where {|n| n % divisor != 0 }.map {|n| n * n }.skip(10).take(15000)
  squares.each {|square| seen = seen + square % 7 }
  total = total + seen
}
System.print(total)
