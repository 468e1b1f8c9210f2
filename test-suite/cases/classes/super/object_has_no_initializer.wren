//@ rule: classes.super.missing
class Lone {
  construct new() {
    super() //! runtime error: Object does not implement 'init new()'.
  }
}
Lone.new()
