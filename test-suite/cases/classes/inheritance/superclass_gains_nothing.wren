//@ rule: classes.inheritance.methods
class Bird {
  construct new() {}
}
class Swift is Bird {
  dive() {}
}
Bird.new().dive() //! runtime error: Bird does not implement 'dive()'.
