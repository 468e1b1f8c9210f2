//@ rule: newlines.dot.leading-after-other
class Echo {
  shout(word) {
    super(word)
      .count //! compile error
  }
}
