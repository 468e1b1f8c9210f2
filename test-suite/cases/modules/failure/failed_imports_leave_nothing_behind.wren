//@ rule: modules.failure.not-found, modules.failure.catchable
// Whatever an import sets aside must be given back when it fails, too.
var failures = 0
for (round in 1..40) {
  var error = Fiber.new {
    import "./no_such_module"
  }.try()
  if (error) failures = failures + 1
}
System.gc()
System.print(failures) //> 40
