//@ rule: newlines.statement.ends-when-complete, calls.missing.error
// Without its block, the call is the getter, which Fn lacks.
var made = Fn.new //! runtime error: Fn metaclass does not implement 'new'.
{ 1 }
