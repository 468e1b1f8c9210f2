//@ rule: newlines.block.expression-body
class Deck {
  width { 4 //! compile error
  }
}
