//@ rule: errors.line.innermost, calls.missing.error
// The function has returned by the time its result is misused.
var nothing = Fn.new {
  return null
}
nothing.call().size //! runtime error: Null does not implement 'size'.
