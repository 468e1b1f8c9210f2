//@ rule: classes.scope.implicit-this, calls.missing.error
class Draft {
  construct new() {}
  read(all) {
    if (!all) return "summary"
    return appendix //! runtime error: Draft does not implement 'appendix'.
  }
}
System.print(Draft.new().read(false)) //> summary
Draft.new().read(true)
