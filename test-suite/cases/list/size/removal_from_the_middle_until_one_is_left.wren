//@ rule: list.class.size, list.remove-at.result
// Every third of 41 people in a ring steps out.
var ring = (1..41).toList
var at = 0
while (ring.count > 1) {
  at = (at + 2) % ring.count
  ring.removeAt(at)
}
System.print(ring) //> [31]
