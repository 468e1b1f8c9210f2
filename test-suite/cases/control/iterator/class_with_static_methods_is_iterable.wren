//@ rule: control.iterator.any-object
class Suit {
  static names { ["cups", "coins"] }
  static iterate(at) { names.iterate(at) }
  static iteratorValue(at) { names.iteratorValue(at) }
}
for (name in Suit) System.print(name)
//> cups
//> coins
