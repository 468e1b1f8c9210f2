//@ rule: variables.scope.lexical, variables.lookup.undefined
var peek = Fn.new { secret } //! compile error
{
  var secret = 1
  peek.call()
}
