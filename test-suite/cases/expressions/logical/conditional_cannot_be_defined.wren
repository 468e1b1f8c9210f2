//@ rule: expressions.logical.not-overloadable
class Maybe {
  pick(yes, no) { yes }
  ?(yes) { yes } //! compile error
}
