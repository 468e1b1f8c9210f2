//@ rule: newlines.assignment.after-other-equals
{
  var tally = 0
  Fn.new {
    tally = //! compile error
      tally + 1
  }
}
