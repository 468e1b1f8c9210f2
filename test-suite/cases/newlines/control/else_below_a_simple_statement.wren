//@ rule: newlines.control.before-else
Fn.new {|wet|
  if (wet) System.print("oilskins")
  else System.print("shirt") //! compile error
}
