//@ rule: variables.shadow.inner
var note = "outer"
if (note) {
  var note = null
  System.print(note) //> null
}
