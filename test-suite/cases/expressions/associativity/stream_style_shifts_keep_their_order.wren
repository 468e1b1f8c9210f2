//@ rule: expressions.associativity.shift
class Tape {
  static <<(item) {
    System.print(item)
    return this
  }
}
Tape << 1 << 2 << 3
//> 1
//> 2
//> 3
