//@ rule: classes.scope.implicit-this, calls.missing.error
class Draft {
  construct new() {}
  revise() {
    version = 2 //! runtime error: Draft does not implement 'version=(_)'.
  }
}
Draft.new().revise()
