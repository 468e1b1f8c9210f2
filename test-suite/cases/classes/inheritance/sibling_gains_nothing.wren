//@ rule: classes.inheritance.methods, calls.missing.error
class Bird {}
class Swift is Bird {
  dive() {}
}
class Rook is Bird {
  construct new() {}
}
Rook.new().dive() //! runtime error: Rook does not implement 'dive()'.
