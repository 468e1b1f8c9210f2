//@ rule: dropped.constructor.this-keyword
class Hut {
  this thatched() { _roof = "straw" } //! compile error
}
