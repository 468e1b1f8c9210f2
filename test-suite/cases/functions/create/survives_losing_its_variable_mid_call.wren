//@ rule: values.kind.first-class
var task = null
task = Fn.new {
  task = null
  System.gc()
  return "still running"
}
System.print(task.call()) //> still running
