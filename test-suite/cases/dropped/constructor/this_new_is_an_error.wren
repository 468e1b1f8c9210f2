//@ rule: dropped.constructor.this-keyword
class Tent {
  construct new() {}
  this new(poles) {} //! compile error
}
