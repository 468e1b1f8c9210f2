//@ module
var Wine = "red"
{
  var Cider = "dry"
}
