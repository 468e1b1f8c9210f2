//@ rule: values.kind.first-class
var task
task = Fn.new {
  task = null
  System.gc()
  return "still running"
}
System.print(task.call()) //> still running
