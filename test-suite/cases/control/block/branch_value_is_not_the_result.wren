//@ rule: grammar.block.value-dropped
class Coin {
  static flip(heads) {
    if (heads) { "heads" } else { "tails" }
  }
}
System.print([Coin.flip(true), Coin.flip(false)]) //> [null, null]
