//@ rule: control.break.scopes
{
  var read = null
  while (true) {
    var gem = "opal"
    read = Fn.new { gem }
    break
  }
  var usurper = "gravel"
  System.print(read.call()) //> opal
}
