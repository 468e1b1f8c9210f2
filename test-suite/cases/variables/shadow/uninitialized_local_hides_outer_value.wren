//@ rule: variables.shadow.inner
var note = "outer"
if (note) {
  var note
  System.print(note) //> null
}
