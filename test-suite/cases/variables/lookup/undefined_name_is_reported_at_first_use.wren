//@ rule: variables.lookup.undefined-line, variables.lookup.undefined
var one = Fn.new {
  return Ghost //! compile error
}
var two = Fn.new { Ghost }
System.print(Ghost)
