//@ rule: classes.inheritance.methods, calls.missing.error
class Bird {
  construct new() {}
}
class Swift is Bird {
  dive() {}
}
Bird.new().dive() //! runtime error: Bird does not implement 'dive()'.
