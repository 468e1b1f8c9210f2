//@ rule: variables.forward.module-only
{
  var read = Fn.new { Pending } //! compile error
  var Pending = 1
}
