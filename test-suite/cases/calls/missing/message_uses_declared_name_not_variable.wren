//@ rule: calls.missing.error
class Original {
  construct new() {}
}
var Alias = Original
Alias.new()[0] = 1 //! runtime error: Original does not implement '[_]=(_)'.
