//@ rule: functions.closure.outlives-scope
// The first function is garbage while its variable is still in scope.
{
  var note = "kept"
  Fn.new { note }
  System.gc()
  var again = Fn.new { note = note + "!" }
  again.call()
  System.print(note) //> kept!
}
