//@ rule: functions.create.deferred, calls.missing.error
var faulty = Fn.new {
  1.melt //! runtime error: Num does not implement 'melt'.
}
System.print("created") //> created
faulty.call()
