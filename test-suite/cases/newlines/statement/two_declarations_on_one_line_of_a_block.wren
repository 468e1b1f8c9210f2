//@ rule: newlines.statement.separator
{
  var bow = 1
  var port = 2 var stern = 3 //! compile error
}
