//@ rule: calls.named.by-sharing
class Doll {
  static open(size) {
    if (size > 1) open(size - 1)
    System.write(size)
    size = 0
  }
}
Doll.open(4)
System.print() //> 1234
