//@ rule: newlines.assignment.after-other-equals
Fn.new {|speed|
  speed = //! compile error
    2
}
