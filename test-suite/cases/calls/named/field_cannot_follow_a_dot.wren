//@ rule: calls.named.method-name
class Purse {
  richer(other) { _coins > other.coins }
  poorer(other) { _coins < other._coins } //! compile error
}
