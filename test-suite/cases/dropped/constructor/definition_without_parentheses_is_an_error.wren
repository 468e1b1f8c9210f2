//@ rule: dropped.constructor.no-parentheses
class Canoe {
  construct new { _paddles = 2 } //! compile error
}
