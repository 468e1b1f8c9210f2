//@ rule: classes.field.private
class Purse {
  richer(other) { _coins > other.coins }
  poorer(other) { _coins < other._coins } //! compile error
}
