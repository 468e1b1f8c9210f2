//@ rule: control.while.condition-each-pass
var running = true
while (running) {
  running = false
  System.print("rest of the pass") //> rest of the pass
}
