//@ rule: lexical.name.case-sensitive
var tide = 1
var Tide = 2
var tIDE = 3
{
  var TIDE = 4
  var tidE = 5
  System.print([tide, Tide, tIDE, TIDE, tidE]) //> [1, 2, 3, 4, 5]
}
