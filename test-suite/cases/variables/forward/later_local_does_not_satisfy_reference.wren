//@ rule: variables.forward.module-only, variables.lookup.undefined
{
  var read = Fn.new { Pending } //! compile error
  var Pending = 1
}
