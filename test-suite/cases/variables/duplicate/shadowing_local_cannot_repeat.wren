//@ rule: variables.duplicate.local
{
  var knot = 1
  {
    var knot = 2
    var knot = 3 //! compile error
  }
}
