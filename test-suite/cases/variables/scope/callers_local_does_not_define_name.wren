//@ rule: variables.scope.lexical
var peek = Fn.new { secret } //! compile error
{
  var secret = 1
  peek.call()
}
