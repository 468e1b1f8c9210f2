//@ module
var Cover = "plain"
{
  var Entry = "private"
}
