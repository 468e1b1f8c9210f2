//@ module
var Peek
{
  var hidden = "acorn"
  Peek = Fn.new { hidden }
  return
}
