//@ rule: newlines.statement.separator
var log = Fn.new {


  var first = "dawn"

  // a comment line
  /* and another */

  return first + " watch"


}


System.print(log.call()) //> dawn watch
