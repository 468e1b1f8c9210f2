//@ rule: calls.named.by-sharing
class Mover {
  static shift(from, to) { to.add(from.removeAt(0)) }
}
var ring = [1, 2, 3]
Mover.shift(ring, ring)
System.print(ring) //> [2, 3, 1]
