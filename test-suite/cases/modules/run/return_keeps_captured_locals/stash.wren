//@ module
var Peek = null
{
  var hidden = "acorn"
  Peek = Fn.new { hidden }
  return
}
