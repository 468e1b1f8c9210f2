//@ rule: classes.scope.lowercase-outer-hidden, calls.missing.class-receiver
var margin = 4
class Page {
  static reset() {
    Fn.new { margin = 0 }.call() //! runtime error: Page metaclass does not implement 'margin=(_)'.
  }
}
Page.reset()
