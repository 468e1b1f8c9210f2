//@ rule: classes.scope.lowercase-outer-hidden, calls.missing.error
var margin = 4
class Page {
  construct new() {}
  width { margin * 2 } //! runtime error: Page does not implement 'margin'.
}
Page.new().width
