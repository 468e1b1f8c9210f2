//@ rule: calls.named.by-sharing
class Doll {
  static open(size) {
    if (size > 1) open(size - 1)
    System.print(size)
    size = 0
  }
}
Doll.open(4)
//> 1
//> 2
//> 3
//> 4
