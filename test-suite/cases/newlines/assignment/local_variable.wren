//@ rule: newlines.assignment.after-var-equals
{
  var before = 1
  var middle =

    // after a gap
    before + 1
  var after = 3
  System.print([before, middle, after]) //> [1, 2, 3]
}
